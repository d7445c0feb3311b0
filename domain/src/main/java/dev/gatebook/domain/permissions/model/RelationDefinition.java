package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One relation of a type.
 *
 * @param rewrites a union; none means the relation's own tuples only
 * @param subjectTypes what its own tuples may name; null means anything
 */
public record RelationDefinition(
        @StoredAs("name") String name,
        @StoredAs("rewrites") List<Rewrite> rewrites,
        @StoredAs("subject_types") @Nullable List<String> subjectTypes) {
    public record Form(
            @Nullable String name,
            @Nullable List<Rewrite> rewrites,
            @Nullable List<String> subjectTypes) {}

    Rule rule() {
        return rewrites.isEmpty() ? new Rule.Direct() : new Rule.Union(Rewrite.rules("rewrites", rewrites));
    }

    List<SubjectType> kinds() {
        return Stream.ofNullable(subjectTypes)
                .flatMap(List::stream)
                .map(text -> SubjectType.parse("subject_types", text))
                .toList();
    }

    int size() {
        return 1 + rewrites.stream().mapToInt(Rewrite::size).sum() + (subjectTypes == null ? 0 : subjectTypes.size());
    }
}
