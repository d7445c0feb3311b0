package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** Names one resource. */
public record ResourceRef(
        @StoredAs("type") String type,
        @StoredAs("external_id") String externalId) {
    public static final Refusal NOT_FOUND = Refusal.notFound("resource_not_found", "There is no such resource.");

    public record Form(@Nullable String type, @Nullable String externalId) {}

    /** The type is left for the model to judge. */
    public static ResourceRef parse(@Nullable Form sent) {
        Form form = Input.required("resource", sent);
        return new ResourceRef(Input.required("resource.type", form.type), id("resource.external_id", form.externalId));
    }

    public static ResourceRef parse(@Nullable String type, @Nullable String externalId) {
        return new ResourceRef(Input.required("type", type), id("external_id", externalId));
    }

    private static String id(String field, @Nullable String text) {
        if (SubjectRef.EVERYONE.equals(text)) {
            throw Refusal.invalid(field, "must not be *, which stands for every subject of a type");
        }
        return ModelNames.id(field, text);
    }

    Subject asTarget() {
        return new Subject(Subject.Type.RESOURCE, toString());
    }

    EntryData describe() {
        return EntryData.of("resource_type", type).and("external_id", externalId);
    }

    @Override
    public String toString() {
        return type + ":" + externalId;
    }
}
