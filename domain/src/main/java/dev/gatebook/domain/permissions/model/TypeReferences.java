package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What relations name in other types. A name that nothing has would give nobody, which under a subtract lets everybody
 * through. It is refused as soon as all of the types that could have it are defined.
 */
final class TypeReferences {
    private TypeReferences() {}

    /** Checks the references from the changed type, and those to it. */
    static void check(Model model, String changed) {
        model.relations().forEach(relation -> {
            for (SubjectType kind : relation.kinds()) {
                if (kind.relation() != null) {
                    require(model, changed, relation, Set.of(kind.type()), kind.relation());
                }
            }
            relation.leaves().stream()
                    .flatMap(leaf -> leaf instanceof Rule.Inherited inherited ? Stream.of(inherited) : Stream.empty())
                    .forEach(rule -> require(
                            model,
                            changed,
                            relation,
                            model.relation(relation.type(), rule.tupleset()).subjectTypes(),
                            rule.relation()));
        });
    }

    private static void require(Model model, String changed, Relation from, Set<String> types, String name) {
        boolean concerned = !types.isEmpty() && (from.type().equals(changed) || types.contains(changed));
        if (concerned && types.stream().allMatch(type -> model.knows(type) && model.find(type, name) == null)) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "relation_unknown",
                    "The relation \"" + from.name() + "\" of " + from.type() + " names \"" + name
                            + "\", which is not a relation of " + String.join(" or ", types) + ".",
                    "relations");
        }
    }
}
