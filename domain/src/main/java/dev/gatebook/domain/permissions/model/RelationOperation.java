package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Input;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a write of relations. */
public record RelationOperation(Kind op, Tuple tuple) {
    private static final int MAX_IN_BULK = 500;

    public enum Kind implements Choice {
        CREATE,
        DELETE
    }

    public record Form(
            @Nullable Kind op,
            ResourceRef.@Nullable Form resource,
            SubjectRef.@Nullable Form subject,
            @Nullable String relation) {
        RelationOperation check() {
            return new RelationOperation(
                    Input.required("op", op), new Tuple.Form(subject, relation).on(ResourceRef.parse(resource)));
        }
    }

    public static List<RelationOperation> parseAll(@Nullable List<Form> sent) {
        return Input.items("operations", sent, MAX_IN_BULK, Form::check);
    }
}
