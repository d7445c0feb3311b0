package dev.gatebook.persistence.shared.json;

import dev.gatebook.domain.shared.value.StoredAs;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Optional;
import tools.jackson.databind.PropertyNamingStrategies;
import tools.jackson.databind.PropertyNamingStrategy;
import tools.jackson.databind.cfg.MapperConfig;
import tools.jackson.databind.introspect.AnnotatedField;
import tools.jackson.databind.introspect.AnnotatedMember;
import tools.jackson.databind.introspect.AnnotatedMethod;
import tools.jackson.databind.introspect.AnnotatedParameter;

/** Names a record's component by its {@link StoredAs}. What is only read, or only shown, has none and goes by snake case. */
final class PinnedNames extends PropertyNamingStrategy {
    private static final long serialVersionUID = 1L;

    @Override
    public String nameForField(MapperConfig<?> config, AnnotatedField field, String name) {
        return pinned(field, name)
                .orElseGet(() -> PropertyNamingStrategies.SNAKE_CASE.nameForField(config, field, name));
    }

    @Override
    public String nameForGetterMethod(MapperConfig<?> config, AnnotatedMethod method, String name) {
        return pinned(method, name)
                .orElseGet(() -> PropertyNamingStrategies.SNAKE_CASE.nameForGetterMethod(config, method, name));
    }

    @Override
    public String nameForConstructorParameter(MapperConfig<?> config, AnnotatedParameter parameter, String name) {
        return pinned(parameter, name)
                .orElseGet(
                        () -> PropertyNamingStrategies.SNAKE_CASE.nameForConstructorParameter(config, parameter, name));
    }

    private static Optional<String> pinned(AnnotatedMember member, String name) {
        return pinOf(member, name).map(StoredAs::value);
    }

    static Optional<StoredAs> pinOf(AnnotatedMember member, String name) {
        Class<?> owner = member.getDeclaringClass();
        return Arrays.stream(owner.isRecord() ? owner.getRecordComponents() : new RecordComponent[0])
                .filter(component -> component.getName().equals(name) && component.isAnnotationPresent(StoredAs.class))
                .map(component -> component.getAnnotation(StoredAs.class))
                .findFirst();
    }
}
