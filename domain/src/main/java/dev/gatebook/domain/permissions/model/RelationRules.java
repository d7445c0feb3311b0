package dev.gatebook.domain.permissions.model;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What the relations of one type must keep to among themselves. Other types may be defined later. */
final class RelationRules {
    private final String type;
    private final Map<String, RelationDefinition> relations;
    private final Map<String, List<Rule>> leaves = new HashMap<>();
    private final Set<String> withoutLoop = new HashSet<>();
    private final Set<String> fitToLink = new HashSet<>();

    RelationRules(String type, Map<String, RelationDefinition> relations) {
        this.type = type;
        this.relations = relations;
    }

    void check() {
        each(relation -> leaves.put(
                relation.name(), relation.rule().leaves(true).distinct().toList()));
        each(this::checkSubjectTypes);
        each(relation -> leavesOf(relation.name()).forEach(this::checkLeaf));
        each(relation -> checkNoLoop(relation.name(), new ArrayList<>()));
    }

    /** Every refusal names the relation at fault. */
    private void each(Consumer<RelationDefinition> check) {
        int index = 0;
        for (RelationDefinition relation : relations.values()) {
            try {
                check.accept(relation);
            } catch (Refusal refusal) {
                throw refusal.within("relations[" + index + "]", "In the relation \"" + relation.name() + "\"");
            }
            index++;
        }
    }

    private void checkSubjectTypes(RelationDefinition relation) {
        if (!relation.kinds().isEmpty() && !leavesOf(relation.name()).contains(new Rule.Direct())) {
            throw Refusal.invalid("subject_types", "has no use, since no rewrite is of the kind this");
        }
    }

    private void checkLeaf(Rule leaf) {
        if (leaf instanceof Rule.Computed computed) {
            known(computed.relation());
        } else if (leaf instanceof Rule.Inherited inherited) {
            RelationDefinition tupleset = known(inherited.tupleset());
            if (fitToLink.add(tupleset.name())) {
                checkTupleset(tupleset);
            }
        }
    }

    /** A walk follows a tupleset's own tuples, one subject at a time, and would pass over anything else. */
    private void checkTupleset(RelationDefinition tupleset) {
        String uses = "uses \"" + tupleset.name() + "\" as a tupleset, which must then have ";
        if (tupleset.rewrites().stream().anyMatch(rewrite -> !"this".equals(rewrite.kind()))) {
            throw Refusal.invalid("rewrites", uses + "no rewrite but this");
        }
        if (!tupleset.kinds().stream().allMatch(SubjectType::isSingle)) {
            throw Refusal.invalid("rewrites", uses + "no set or wildcard in its subject_types");
        }
    }

    private void checkNoLoop(String name, List<String> path) {
        if (path.contains(name)) {
            throw Refusal.invalid(
                    "cycle_detected",
                    "rewrites",
                    "computes a relation from itself: " + String.join(", ", path) + ", " + name);
        }
        if (!withoutLoop.contains(name)) {
            path.add(name);
            for (Rule leaf : leavesOf(name)) {
                if (leaf instanceof Rule.Computed computed) {
                    checkNoLoop(computed.relation(), path);
                }
            }
            withoutLoop.add(path.remove(path.size() - 1));
        }
    }

    private RelationDefinition known(String name) {
        RelationDefinition relation = relations.get(name);
        if (relation == null) {
            throw Refusal.invalid(
                    "relation_unknown", "rewrites", "names \"" + name + "\", which is not a relation of " + type);
        }
        return relation;
    }

    private List<Rule> leavesOf(String name) {
        return requireNonNull(leaves.get(name));
    }
}
