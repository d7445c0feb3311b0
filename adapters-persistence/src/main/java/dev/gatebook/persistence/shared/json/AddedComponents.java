package dev.gatebook.persistence.shared.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.domain.shared.value.StoredAs;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.Annotated;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.JacksonAnnotationIntrospector;

/** Leaves out a component that is {@link StoredAs#added} while it is null. */
final class AddedComponents extends JacksonAnnotationIntrospector {
    private static final long serialVersionUID = 1L;

    @Override
    public JsonInclude.Value findPropertyInclusion(MapperConfig<?> config, Annotated annotated) {
        return annotated instanceof AnnotatedMember member
                        && PinnedNames.pinOf(member, member.getName())
                                .filter(StoredAs::added)
                                .isPresent()
                ? JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, null)
                : super.findPropertyInclusion(config, annotated);
    }
}
