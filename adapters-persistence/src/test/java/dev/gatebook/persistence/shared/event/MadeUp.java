package dev.gatebook.persistence.shared.event;

import dev.gatebook.domain.permissions.model.Rewrite;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.springframework.beans.BeanUtils;
import org.springframework.core.ResolvableType;
import org.springframework.util.ClassUtils;

/** Makes up the event for a new sample, with every field filled. */
final class MadeUp {
    private static final String ULID = "01KF0J5Z3QW8XN4T7B2M6C9DRE";
    private static final Map<Class<?>, Object> FIXED = Map.of(
            Boolean.class,
            true,
            Instant.class,
            Instant.parse("2026-01-15T10:00:00.123456Z"),
            Duration.class,
            Duration.ofMinutes(5),
            Owner.class,
            Owner.user(new UserId(UserId.PREFIX + ULID)),
            Email.class,
            new Email("ada@example.com"),
            Identifier.class,
            new Identifier("ada@example.com"),
            Phone.class,
            new Phone("+14155550123"),
            Scope.class,
            Scope.OPENID,
            VaultRef.class,
            new VaultRef("vsc_" + ULID));

    private int count;

    private MadeUp() {}

    static DomainEvent event(Class<?> type) throws ReflectiveOperationException {
        return (DomainEvent) new MadeUp().value(ResolvableType.forClass(type), "");
    }

    private Object value(ResolvableType generic, String name) throws ReflectiveOperationException {
        Class<?> type = ClassUtils.resolvePrimitiveIfNecessary(generic.toClass());
        if (FIXED.containsKey(type)) {
            return FIXED.get(type);
        }
        if (type == Rewrite.class) {
            Rewrite own = new Rewrite("this", null, null, null, null, null, null);
            return new Rewrite("some-kind", "some-relation", "some-tupleset", "some-computed", List.of(own), own, own);
        }
        if (type == String.class || type == Object.class) {
            return "some-" + name;
        }
        if (type == Integer.class) {
            return ++count;
        }
        if (type == Long.class) {
            return 1500L + ++count;
        }
        if (type == List.class || type == Set.class) {
            Object item = value(generic.getGeneric(0), name);
            return type == List.class ? List.of(item) : Set.of(item);
        }
        if (type == Map.class) {
            return Map.of(value(generic.getGeneric(0), "key"), value(generic.getGeneric(1), name));
        }
        if (type.isEnum()) {
            return type.getEnumConstants()[0];
        }
        if (type.isSealed()) {
            return value(ResolvableType.forClass(type.getPermittedSubclasses()[0]), name);
        }
        if (Value.class.isAssignableFrom(type)) {
            return type.getConstructor(String.class).newInstance(textOf(type, name));
        }
        if (!type.isRecord()) {
            throw new IllegalStateException(
                    "Add a value of " + type.getName() + " to MadeUp, or write the sample by hand.");
        }
        List<Object> values = new ArrayList<>();
        List<Class<?>> types = new ArrayList<>();
        for (RecordComponent field : type.getRecordComponents()) {
            types.add(field.getType());
            values.add(value(ResolvableType.forType(field.getGenericType(), generic), field.getName()));
        }
        Constructor<?> canonical = type.getDeclaredConstructor(types.toArray(Class<?>[]::new));
        return BeanUtils.instantiateClass(canonical, values.toArray());
    }

    private String textOf(Class<?> type, String name) throws IllegalAccessException {
        try {
            return type.getField("PREFIX").get(null) + ULID;
        } catch (NoSuchFieldException notAnId) {
            return type == Fingerprint.class ? "fingerprint-" + ++count : "some-" + name;
        }
    }
}
