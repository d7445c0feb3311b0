package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Does to a stored value what the loss of a key does to its ciphertext. */
final class PersonalValues {
    private PersonalValues() {}

    @SuppressWarnings("unchecked") // Each part is replaced by one of its own type.
    static <T> T erase(T stored, Predicate<Owner> keyIsGone) {
        if (stored instanceof Personal<?> personal) {
            return personal.owner() == null || keyIsGone.test(personal.owner()) ? (T) Personal.erased() : stored;
        }
        if (stored instanceof List<?> items) {
            return (T) items.stream().map(item -> erase(item, keyIsGone)).toList();
        }
        if (stored instanceof Map<?, ?> fields) {
            Map<Object, Object> erased = new LinkedHashMap<>(fields);
            erased.replaceAll((name, value) -> erase(value, keyIsGone));
            return (T) erased;
        }
        return stored instanceof Record whole ? (T) eraseComponents(whole, keyIsGone) : stored;
    }

    private static Object eraseComponents(Record stored, Predicate<Owner> keyIsGone) {
        RecordComponent[] components = stored.getClass().getRecordComponents();
        Object[] before = new Object[components.length];
        try {
            for (int index = 0; index < components.length; index++) {
                Method accessor = components[index].getAccessor();
                accessor.setAccessible(true);
                before[index] = accessor.invoke(stored);
            }
            Object[] after =
                    Arrays.stream(before).map(part -> erase(part, keyIsGone)).toArray();
            if (Arrays.equals(before, after)) {
                return stored;
            }
            Constructor<?> canonical = stored.getClass()
                    .getDeclaredConstructor(Arrays.stream(components)
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
            canonical.setAccessible(true);
            return canonical.newInstance(after);
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
