package dev.gatebook.domain.directory.role;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

public record RoleDefinition(
        @StoredAs("name") String name,
        @StoredAs("description") @Nullable String description,
        @StoredAs("scopes") List<Scope> scopes) {
    /** Names are unique whatever their case. */
    public String uniqueName() {
        return name.toLowerCase(Locale.ROOT);
    }

    RoleDefinition patched(Patch<RoleForm> patch) {
        return new RoleForm(
                        patch.pick("name", RoleForm::name, name),
                        patch.pick("description", RoleForm::description, description),
                        patch.pickList("scopes", RoleForm::scopes, scopes))
                .check();
    }

    EntryData describe() {
        return EntryData.of("name", name).and("description", description).and("scopes", scopes);
    }
}
