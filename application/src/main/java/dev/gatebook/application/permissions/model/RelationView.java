package dev.gatebook.application.permissions.model;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.permissions.model.ModelNames;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import java.util.regex.Pattern;

public record RelationView(ResourceRef resource, String relation, SubjectRef.Form subject) {
    static final Pattern KEYS =
            Pattern.compile(ModelNames.NAME + " (" + ModelNames.NAME + ")? " + ModelNames.NAME + " .+", Pattern.DOTALL);

    public static RelationView of(Tuple tuple) {
        return new RelationView(
                tuple.resource(), tuple.relation(), tuple.subject().shown());
    }

    /** The relation, then the subject's relation, type and id, with a space between each. */
    String key() {
        SubjectRef stored = SubjectRef.parse(subject);
        return String.join(" ", relation, requireNonNullElse(stored.relation(), ""), stored.type(), stored.id());
    }
}
