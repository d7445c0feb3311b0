package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a change of the model must keep true: its size, its references, a place for every stored tuple, and no loop of parents. */
public final class ModelChanges {
    private static final int MAX_TYPES = 1000;
    private static final int MAX_SIZE = 50_000;

    private ModelChanges() {}

    public static void checkNew(TypeDefinition type, StoredRelations stored) {
        Model after = stored.model().with(type);
        requireSmall(after);
        TypeReferences.check(after, type.name());
    }

    public static void checkChanged(TypeDefinition type, StoredRelations stored) {
        Model before = stored.model();
        Model after = before.with(type);
        requireSmall(after);
        before.relationsOf(type.name())
                .forEach(old -> requireTuplesFit(old, after.find(type.name(), old.name()), stored));
        TypeReferences.check(after, type.name());
        boolean mayCloseALoop = after.relationsOf(type.name()).stream().anyMatch(relation -> {
            Relation old = before.find(type.name(), relation.name());
            return (old == null || !Set.copyOf(old.leaves()).containsAll(relation.leaves()))
                    && after.isRecursive(relation);
        });
        if (mayCloseALoop) {
            ParentLoops.refuseAnyIn(type.name(), after, stored);
        }
    }

    public static void checkDeleted(String type, StoredRelations stored) {
        if (stored.isInUse(stored.model().definition(type).name())) {
            throw Refusal.conflict(
                    "type_in_use",
                    "The type " + type + " still has resources, or a relation names " + type
                            + ":*. Delete them first.");
        }
    }

    private static void requireTuplesFit(Relation old, @Nullable Relation changed, StoredRelations stored) {
        if (changed == null && stored.isNamedAsSet(old)) {
            throw inUse("The relation " + old + " is still the subject of other relations.");
        }
        if (changed == null || !changed.admitsAllOf(old)) {
            for (SubjectType kind : stored.kindsIn(old)) {
                if (changed == null || !changed.admits(kind)) {
                    throw inUse("The relation " + old + " is still held by subjects of the kind " + kind
                            + ", which it would no longer take.");
                }
            }
        }
    }

    private static Refusal inUse(String cause) {
        return new Refusal(
                Refusal.Kind.CONFLICT, "relation_in_use", cause + " Delete those relations first.", "relations");
    }

    private static void requireSmall(Model model) {
        if (model.typeCount() > MAX_TYPES) {
            throw Refusal.invalid(
                    "model_too_large",
                    "name",
                    "would be one more than the " + MAX_TYPES + " types that a tenant may have");
        }
        if (model.size() > MAX_SIZE) {
            throw Refusal.invalid(
                    "model_too_large",
                    "relations",
                    "would give the tenant more than " + MAX_SIZE
                            + " types, relations, rewrites, subject types and actions in all");
        }
    }
}
