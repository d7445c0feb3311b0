package dev.gatebook.domain.scope;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.shared.Patch;
import dev.gatebook.domain.shared.Refusal;
import org.jspecify.annotations.Nullable;

public record ScopeDefinition(
        Scope name, @Nullable String description, @Nullable String category) {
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
