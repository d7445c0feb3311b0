package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** One subject, everyone of a type, or the set of those who hold a relation. A group is always the set of its members. */
public record SubjectRef(
        @StoredAs("type") String type,
        @StoredAs("id") String id,
        @StoredAs("relation") @Nullable String relation) {
    public static final String USER = "user";
    public static final String GROUP = "group";
    public static final String MEMBER = "member";
    public static final String EVERYONE = "*";

    /** As a subject is sent and shown. */
    public record Form(
            @Nullable String type,
            @Nullable String id,
            @Nullable String relation) {}

    /** The type and the relation are left for the model to judge. */
    public static SubjectRef parse(@Nullable Form sent) {
        Form form = Input.required("subject", sent);
        String type = Input.required("subject.type", form.type);
        String id = ModelNames.id("subject.id", form.id);
        if (id.equals(EVERYONE)) {
            if (form.relation != null) {
                throw invalid("subject.relation", "cannot go with the id *");
            }
            return new SubjectRef(type, id, null);
        }
        return new SubjectRef(type, id, form.relation == null && type.equals(GROUP) ? MEMBER : form.relation);
    }

    public static SubjectRef user(UserId user) {
        return new SubjectRef(USER, user.value(), null);
    }

    public static boolean isBuiltIn(String type) {
        return type.equals(USER) || type.equals(GROUP);
    }

    public static Refusal invalid(String field, String complaint) {
        return Refusal.invalid("subject_invalid", field, complaint);
    }

    public Form shown() {
        return new Form(type, id, type.equals(GROUP) ? null : relation);
    }

    public boolean isEveryone() {
        return id.equals(EVERYONE);
    }

    /** Whether the subject is, or is a set on, a resource, which a write then registers. */
    public boolean namesResource() {
        return !isBuiltIn(type) && !isEveryone();
    }

    public ResourceRef asResource() {
        return new ResourceRef(type, id);
    }

    public SubjectType kind() {
        return new SubjectType(type, relation, isEveryone());
    }
}
