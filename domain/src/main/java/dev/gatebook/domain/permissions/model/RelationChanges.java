package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What some operations, taken in order, change in the stored graph. */
public record RelationChanges(List<Tuple> created, Map<Tuple, TupleId> deleted) {
    /** Says which operation, by its index, a refusal is about. */
    public interface Blame {
        Refusal on(int index, Refusal refusal);
    }

    /** Refuses all of the operations if one cannot be done. */
    public static RelationChanges of(List<RelationOperation> operations, StoredRelations stored, Blame blame) {
        Model model = stored.model();
        forEach(operations, blame, operation -> {
            Tuple tuple = operation.tuple();
            if (operation.op() == RelationOperation.Kind.CREATE) {
                model.requireAdmitted(tuple);
            } else {
                model.relation(tuple.resource().type(), tuple.relation());
                model.requireKnown("subject", tuple.subject().kind());
            }
        });
        Map<Tuple, TupleId> before = stored.idsOf(
                operations.stream().map(RelationOperation::tuple).distinct().toList());
        Set<Tuple> after = new LinkedHashSet<>(before.keySet());
        forEach(operations, blame, operation -> {
            if (operation.op() == RelationOperation.Kind.CREATE) {
                after.add(operation.tuple());
            } else if (!after.remove(operation.tuple())) {
                throw RelationTuple.NOT_FOUND;
            }
        });
        Map<Tuple, TupleId> deleted = new LinkedHashMap<>(before);
        deleted.keySet().removeAll(after);
        List<Tuple> created =
                after.stream().filter(tuple -> !before.containsKey(tuple)).toList();
        ParentLoops loops = ParentLoops.after(model, stored, created, deleted.keySet());
        Set<Tuple> fresh = Set.copyOf(created);
        forEach(operations, blame, operation -> {
            if (fresh.contains(operation.tuple())) {
                loops.refuseAnyThrough(operation.tuple());
            }
        });
        return new RelationChanges(created, deleted);
    }

    private static void forEach(List<RelationOperation> operations, Blame blame, Consumer<RelationOperation> step) {
        for (int index = 0; index < operations.size(); index++) {
            try {
                step.accept(operations.get(index));
            } catch (Refusal refusal) {
                throw Refusal.isOutage(refusal) ? refusal : blame.on(index, refusal);
            }
        }
    }
}
