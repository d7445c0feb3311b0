package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A valid type. Its actions are names for relations, besides the default ones. */
public record TypeDefinition(
        @StoredAs("name") String name,
        @StoredAs("description") @Nullable String description,
        @StoredAs("relations") List<RelationDefinition> relations,
        @StoredAs("actions") Map<String, String> actions) {

    public TypeDefinition patched(Patch<TypeForm> patch) {
        if (!name.equals(patch.pick("name", TypeForm::name, name))) {
            throw Refusal.invalid("name", "cannot be changed");
        }
        List<RelationDefinition.Form> current = relations.stream()
                .map(relation ->
                        new RelationDefinition.Form(relation.name(), relation.rewrites(), relation.subjectTypes()))
                .toList();
        return new TypeForm(
                        name,
                        patch.pick("description", TypeForm::description, description),
                        patch.pick("relations", TypeForm::relations, current),
                        patch.pick("actions", TypeForm::actions, actions))
                .check();
    }

    /** The number of relations, rewrites, subject types and actions, and one for the type. */
    int size() {
        return 1
                + actions.size()
                + relations.stream().mapToInt(RelationDefinition::size).sum();
    }

    EntryData describe() {
        return EntryData.of("name", name)
                .and("description", description)
                .and("relations", relations)
                .and("actions", actions);
    }
}
