package dev.gatebook.application.testing;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Makes each {@link ApplicationService} once, as the server does. A port that nothing implements fails when it is called. */
final class ServiceGraph {
    private static final List<Class<?>> SERVICES = scan();

    private final List<Object> parts = new ArrayList<>();

    void add(Object... more) {
        parts.addAll(List.of(more));
    }

    <T> T get(Class<T> type) {
        Object found = parts.stream().filter(type::isInstance).findFirst().orElse(null);
        if (found != null) {
            return type.cast(found);
        }
        List<Class<?>> candidates =
                SERVICES.stream().filter(type::isAssignableFrom).toList();
        if (candidates.size() > 1) {
            throw new IllegalStateException("Several services are a " + type.getName());
        }
        return type.cast(candidates.isEmpty() ? absent(type) : create(candidates.get(0)));
    }

    private Object create(Class<?> service) {
        Constructor<?> constructor = service.getDeclaredConstructors()[0];
        constructor.setAccessible(true);
        try {
            Object made = constructor.newInstance(Arrays.stream(constructor.getGenericParameterTypes())
                    .map(this::argument)
                    .toArray());
            parts.add(made);
            return made;
        } catch (ReflectiveOperationException failure) {
            throw new IllegalStateException(service.getName(), failure);
        }
    }

    private Object argument(Type type) {
        if (type instanceof ParameterizedType list && list.getRawType() == List.class) {
            Class<?> item = raw(list.getActualTypeArguments()[0]);
            return SERVICES.stream()
                    .filter(item::isAssignableFrom)
                    .map(this::get)
                    .toList();
        }
        return get(raw(type));
    }

    private static Class<?> raw(Type type) {
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private static Object absent(Class<?> port) {
        return Proxy.newProxyInstance(port.getClassLoader(), new Class<?>[] {port}, (proxy, method, arguments) -> {
            throw new UnsupportedOperationException(
                    "Nothing in memory answers " + port.getSimpleName() + "." + method.getName());
        });
    }

    private static List<Class<?>> scan() {
        Path root = Path.of(URI.create(
                Ledger.class.getProtectionDomain().getCodeSource().getLocation().toString()));
        try (Stream<Path> files = Files.walk(root.resolve("dev/gatebook/application"))) {
            return files.map(file -> root.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.matches("[\\w.]+\\.class"))
                    .<Class<?>>map(name -> load(name.substring(0, name.lastIndexOf('.'))))
                    .filter(type -> type.isAnnotationPresent(ApplicationService.class))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, Ledger.class.getClassLoader());
        } catch (ClassNotFoundException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
