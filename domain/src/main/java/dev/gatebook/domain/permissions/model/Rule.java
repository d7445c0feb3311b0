package dev.gatebook.domain.permissions.model;

import java.util.List;
import java.util.stream.Stream;

/** Who holds a relation, as the evaluator reads it. */
public sealed interface Rule {
    /** The subjects of the relation's own tuples. */
    record Direct() implements Rule {}

    /** Whoever holds another relation on the same resource. */
    record Computed(String relation) implements Rule {}

    /** Whoever holds a relation on something that the tupleset links to. */
    record Inherited(String tupleset, String relation) implements Rule {}

    record Union(List<Rule> of) implements Rule {}

    record Intersection(List<Rule> of) implements Rule {}

    record Exclusion(Rule base, Rule subtract) implements Rule {}

    /** Whether it has no intersection and no exclusion. */
    default boolean onlyAdds() {
        return this instanceof Union union
                ? union.of().stream().allMatch(Rule::onlyAdds)
                : !(this instanceof Intersection || this instanceof Exclusion);
    }

    /** The direct, computed and inherited rules within this one. */
    default Stream<Rule> leaves(boolean withSubtracted) {
        List<Rule> parts;
        if (this instanceof Union union) {
            parts = union.of();
        } else if (this instanceof Intersection intersection) {
            parts = intersection.of();
        } else if (this instanceof Exclusion exclusion) {
            parts = withSubtracted ? List.of(exclusion.base(), exclusion.subtract()) : List.of(exclusion.base());
        } else {
            return Stream.of(this);
        }
        return parts.stream().flatMap(part -> part.leaves(withSubtracted));
    }
}
