package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** The subject holds the relation on the resource. */
public record Tuple(
        @StoredAs("resource") ResourceRef resource,
        @StoredAs("relation") String relation,
        @StoredAs("subject") SubjectRef subject) {
    public record Form(
            SubjectRef.@Nullable Form subject, @Nullable String relation) {
        public Tuple on(ResourceRef resource) {
            return new Tuple(resource, Input.required("relation", relation), SubjectRef.parse(subject));
        }
    }

    public static Tuple membership(GroupId group, UserId user) {
        return new Tuple(new ResourceRef(SubjectRef.GROUP, group.value()), SubjectRef.MEMBER, SubjectRef.user(user));
    }

    EntryData describe() {
        return resource.describe()
                .and("relation", relation)
                .and("subject_type", subject.type())
                .and("subject_id", subject.id())
                .and("subject_relation", subject.shown().relation());
    }
}
