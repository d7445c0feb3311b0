package dev.gatebook.domain.directory.scope;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

public record ScopeDefinition(
        @StoredAs("name") Scope name,
        @StoredAs("description") @Nullable String description,
        @StoredAs("category") @Nullable String category) {
    ScopeDefinition patched(Patch<ScopeForm> patch) {
        if (!name.value().equals(patch.pick("name", ScopeForm::name, name.value()))) {
            throw Refusal.invalid("name", "cannot be changed");
        }
        return new ScopeForm(
                        name.value(),
                        patch.pick("description", ScopeForm::description, description),
                        patch.pick("category", ScopeForm::category, category))
                .check();
    }

    EntryData describe() {
        return EntryData.of("name", name).and("description", description).and("category", category);
    }
}
