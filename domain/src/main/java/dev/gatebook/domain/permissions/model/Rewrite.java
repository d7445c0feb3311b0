package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A rule as it is sent, stored and shown. Its kind says which other fields it has. */
public record Rewrite(
        @StoredAs("kind") @Nullable String kind,
        @StoredAs("relation") @Nullable String relation,
        @StoredAs("tupleset") @Nullable String tupleset,
        @StoredAs("computed") @Nullable String computed,
        @StoredAs("of") @Nullable List<Rewrite> of,
        @StoredAs("base") @Nullable Rewrite base,
        @StoredAs("subtract") @Nullable Rewrite subtract) {

    static List<Rule> rules(String field, List<Rewrite> rewrites) {
        return IntStream.range(0, rewrites.size())
                .mapToObj(index -> rule(field + "[" + index + "]", rewrites.get(index)))
                .toList();
    }

    /** The number of nodes in this rewrite. */
    int size() {
        return 1
                + Stream.concat(Stream.ofNullable(of).flatMap(List::stream), Stream.of(base, subtract))
                        .mapToInt(part -> part == null ? 0 : part.size())
                        .sum();
    }

    private static Rule rule(String field, @Nullable Rewrite sent) {
        Rewrite node = Input.required(field, sent);
        return switch (Input.required(field + ".kind", node.kind)) {
            case "this" -> node.only(field, 0, new Rule.Direct());
            case "computed" ->
                node.only(field, 1, new Rule.Computed(ModelNames.name(field + ".relation", node.relation)));
            case "tuple_to_userset" ->
                node.only(
                        field,
                        2,
                        new Rule.Inherited(
                                ModelNames.name(field + ".tupleset", node.tupleset),
                                ModelNames.name(field + ".computed", node.computed)));
            case "union" -> node.only(field, 1, new Rule.Union(node.parts(field + ".of")));
            case "intersection" -> node.only(field, 1, new Rule.Intersection(node.parts(field + ".of")));
            case "exclusion" ->
                node.only(
                        field,
                        2,
                        new Rule.Exclusion(rule(field + ".base", node.base), rule(field + ".subtract", node.subtract)));
            default ->
                throw Refusal.invalid(
                        field + ".kind", "must be this, computed, tuple_to_userset, union, intersection or exclusion");
        };
    }

    private List<Rule> parts(String field) {
        if (of == null || of.isEmpty()) {
            throw Refusal.invalid(field, "must have at least one rewrite");
        }
        return rules(field, of);
    }

    /** A field of another kind would be ignored, and the rule would not be what its author meant. */
    private Rule only(String field, int fieldsUsed, Rule rule) {
        if (Stream.of(relation, tupleset, computed, of, base, subtract)
                        .filter(Objects::nonNull)
                        .count()
                > fieldsUsed) {
            throw Refusal.invalid(field, "has a field that the kind " + kind + " does not take");
        }
        return rule;
    }
}
