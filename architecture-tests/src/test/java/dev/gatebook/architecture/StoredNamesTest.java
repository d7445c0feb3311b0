package dev.gatebook.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Value;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** No name that the database holds follows the name of a Java class, field or constant. */
class StoredNamesTest {
    private static final Path RELEASED = Path.of("src/test/resources/stored-choices.txt");

    @Test
    void everyComponentOfAStoredRecordIsPinned() {
        assertThat(storedComponents()
                        .filter(component -> !component.isAnnotationPresent(StoredAs.class))
                        .map(component -> component.getDeclaringRecord().getName() + "." + component.getName()))
                .as("Components without @StoredAs")
                .isEmpty();
    }

    /** A constant is stored as its name in lower case. The file only gains lines: -Dchoices.add appends the new ones. */
    @Test
    void everyConstantThatWasStoredKeepsItsName() throws IOException {
        Set<String> today = storedComponents()
                .flatMap(component -> classesIn(component.getGenericType())
                        .filter(Class::isEnum)
                        .flatMap(type -> Arrays.stream(type.getEnumConstants()))
                        .map(constant -> component.getAnnotation(StoredAs.class).value() + " "
                                + (constant instanceof Value choice ? choice.value() : constant)))
                .collect(Collectors.toCollection(TreeSet::new));
        if (System.getProperty("choices.add") != null) {
            List<String> listed = Files.readAllLines(RELEASED);
            Files.write(
                    RELEASED,
                    today.stream().filter(name -> !listed.contains(name)).toList(),
                    StandardOpenOption.APPEND);
        }

        assertThat(today)
                .as("One that is gone needs an upcaster. Add new ones with -Dchoices.add")
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RELEASED));
    }

    /** Those of events, of transient records, and of all that they hold. */
    private static Stream<RecordComponent> storedComponents() {
        Deque<Class<?>> waiting = new ArrayDeque<>();
        for (JavaClass each : Product.CLASSES) {
            Class<?> type = each.reflect();
            if (type.isAnnotationPresent(Stored.class)) {
                waiting.add(type);
            }
            Stream.concat(
                            Arrays.stream(type.getDeclaredFields()).map(Field::getGenericType),
                            Arrays.stream(type.getDeclaredMethods()).map(Method::getGenericReturnType))
                    .filter(declared -> declared instanceof ParameterizedType generic
                            && generic.getRawType() == TransientRecord.class)
                    .flatMap(StoredNamesTest::classesIn)
                    .forEach(waiting::add);
        }
        Set<Class<?>> found = new HashSet<>();
        while (!waiting.isEmpty()) {
            Class<?> type = waiting.remove();
            if (type.isRecord()
                    && !Value.class.isAssignableFrom(type)
                    && type != Personal.class
                    && type != TransientRecord.class
                    && found.add(type)) {
                Arrays.stream(type.getRecordComponents())
                        .map(RecordComponent::getGenericType)
                        .flatMap(StoredNamesTest::classesIn)
                        .forEach(waiting::add);
            }
        }
        return found.stream().flatMap(type -> Arrays.stream(type.getRecordComponents()));
    }

    private static Stream<Class<?>> classesIn(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.concat(Stream.of(generic.getRawType()), Arrays.stream(generic.getActualTypeArguments()))
                    .flatMap(StoredNamesTest::classesIn);
        }
        return type instanceof Class<?> plain ? Stream.of(plain) : Stream.empty();
    }
}
