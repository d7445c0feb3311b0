package dev.gatebook.domain.directory.group;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

public record GroupDefinition(
        @StoredAs("slug") String slug,
        @StoredAs("name") String name,
        @StoredAs("description") @Nullable String description,
        @StoredAs("scopes") List<Scope> scopes) {
    GroupDefinition patched(Patch<GroupForm> patch) {
        if (!slug.equals(patch.pick("slug", GroupForm::slug, slug))) {
            throw Refusal.invalid("slug", "cannot be changed");
        }
        return new GroupForm(
                        slug,
                        patch.pick("name", GroupForm::name, name),
                        patch.pick("description", GroupForm::description, description),
                        patch.pickList("scopes", GroupForm::scopes, scopes))
                .check();
    }

    EntryData describe() {
        return EntryData.of("slug", slug)
                .and("name", name)
                .and("description", description)
                .and("scopes", scopes);
    }
}
