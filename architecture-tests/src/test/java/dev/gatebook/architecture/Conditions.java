package dev.gatebook.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.AnyUser;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.OrganizationRoute;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.PublishableKey;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.identity.Username;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.persistence.shared.event.EventCatalog;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.time.InstantSource;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** The conditions that ArchUnit does not bring. */
final class Conditions {
    private static final Set<Class<?>> PERSONAL = Set.of(
            Email.class,
            Phone.class,
            Username.class,
            Identifier.class,
            Profile.class,
            Request.Sender.class,
            SessionOrigin.class);
    private static final Pattern CHANCE_OR_TIME = Pattern.compile(
            "java\\.(time\\..*\\.now|lang\\.System\\.(currentTimeMillis|nanoTime)|lang\\.(Strict)?Math\\.random"
                    + "|util\\.(UUID\\.randomUUID|Collections\\.shuffle|Date\\.<init>|Calendar\\.getInstance))\\(.*");

    private Conditions() {}

    static ArchCondition<JavaClass> useNoClockOrRandomness() {
        return without(
                "use no clock or randomness",
                type -> Stream.concat(
                        type.getDirectDependenciesFromSelf().stream()
                                .filter(use -> use.getTargetClass().isAssignableTo(InstantSource.class)
                                        || use.getTargetClass().isAssignableTo(RandomGenerator.class))
                                .map(use -> use.getDescription()),
                        type.getCodeUnitAccessesFromSelf().stream()
                                .filter(call -> CHANCE_OR_TIME
                                        .matcher(call.getTarget().getFullName())
                                        .matches())
                                .map(JavaCodeUnitAccess::getDescription)));
    }

    static ArchCondition<JavaClass> holdNoSecretAndNoPersonalDataInTheClear() {
        return without(
                "hold no secret, and personal data only inside Personal",
                type -> leaks(type.reflect(), false, type.getSimpleName(), new HashSet<>()));
    }

    static ArchCondition<JavaClass> beInTheCatalog() {
        return without(
                "be @Stored and in their context's model",
                type -> type.tryGetAnnotationOfType(Stored.class)
                                .filter(stored -> EventCatalog.ALL.names().contains(stored.value()))
                                .isPresent()
                        ? Stream.empty()
                        : Stream.of(type.getName() + " is not @Stored, or not in its context's model"));
    }

    /** Two classes with one name would pass for each other in the catalog. */
    static ArchCondition<JavaClass> haveAStoredNameOfTheirOwn() {
        Map<String, JavaClass> owners = new HashMap<>();
        return without(
                "have a stored name of their own",
                type -> type.tryGetAnnotationOfType(Stored.class).stream()
                        .map(stored -> owners.computeIfAbsent(stored.value(), name -> type))
                        .filter(owner -> !owner.equals(type))
                        .map(owner -> type.getName() + " has the stored name of " + owner.getName()));
    }

    static ArchCondition<JavaClass> leaveConstructing(Class<?> constructed, Class<?> owner) {
        return without(
                "leave constructing " + constructed.getSimpleName() + " to " + owner.getSimpleName(),
                type -> type.getCodeUnitAccessesFromSelf().stream()
                        .filter(call -> call.getName().equals("<init>")
                                && call.getTargetOwner().isEquivalentTo(constructed))
                        .filter(call -> !Product.outermost(type).isEquivalentTo(owner))
                        .map(JavaCodeUnitAccess::getDescription));
    }

    static ArchCondition<JavaClass> beInANullMarkedPackage() {
        return without(
                "be in a @NullMarked package",
                type -> type.reflect().getPackage().isAnnotationPresent(NullMarked.class)
                        ? Stream.empty()
                        : Stream.of(type.getName() + " is in a package that is not @NullMarked"));
    }

    static ArchCondition<JavaMethod> declareTheirAccessOnce() {
        return without("declare exactly one kind of access", route -> {
            long declared = Stream.of(
                            PublicRoute.class,
                            RequiresScope.class,
                            OperatorOnly.class,
                            OrganizationRoute.class,
                            PublishableKey.class,
                            AnyUser.class)
                    .filter(route::isAnnotatedWith)
                    .count();
            boolean noScope = route.tryGetAnnotationOfType(RequiresScope.class)
                    .filter(scopes -> scopes.value().length == 0)
                    .isPresent();
            return declared == 1 && !noScope
                    ? Stream.empty()
                    : Stream.of(route.getFullName() + " does not declare one kind of access");
        });
    }

    /** Holds for an item in which the search finds no fault. */
    static <T> ArchCondition<T> without(String description, Function<T, Stream<String>> faults) {
        return new ArchCondition<>(description) {
            @Override
            public void check(T item, ConditionEvents events) {
                faults.apply(item).forEach(fault -> events.add(SimpleConditionEvent.violated(item, fault)));
            }
        };
    }

    private record Visit(Type type, boolean encrypted) {}

    private static Stream<String> leaks(Type type, boolean encrypted, String path, Set<Visit> seen) {
        if (!seen.add(new Visit(type, encrypted))) {
            return Stream.empty();
        }
        if (type instanceof ParameterizedType generic) {
            boolean inside = encrypted || generic.getRawType() == Personal.class;
            return Stream.concat(Stream.of(generic.getRawType()), Arrays.stream(generic.getActualTypeArguments()))
                    .flatMap(part -> leaks(part, inside, path, seen));
        }
        if (type instanceof WildcardType wildcard) {
            return leaks(wildcard.getUpperBounds()[0], encrypted, path, seen);
        }
        if (type instanceof GenericArrayType array) {
            return leaks(array.getGenericComponentType(), encrypted, path, seen);
        }
        return type instanceof Class<?> plain ? leaksOfClass(plain, encrypted, path, seen) : Stream.empty();
    }

    private static Stream<String> leaksOfClass(Class<?> type, boolean encrypted, String path, Set<Visit> seen) {
        if (type.isArray()) {
            return leaks(type.getComponentType(), encrypted, path, seen);
        }
        if (!type.getName().startsWith("dev.gatebook.") || type.isEnum()) {
            return Stream.empty();
        }
        if (type.isAssignableFrom(Secret.class)) {
            return Stream.of(path + " can hold a secret");
        }
        if (!encrypted && PERSONAL.stream().anyMatch(type::isAssignableFrom)) {
            return Stream.of(path + " holds personal data in the clear");
        }
        Stream<Type> relatives = Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                type.isSealed() ? Arrays.stream(type.getPermittedSubclasses()) : Stream.empty());
        return Stream.concat(
                relatives.flatMap(relative -> leaks(relative, encrypted, path, seen)),
                Arrays.stream(type.getDeclaredFields())
                        .filter(field -> !Modifier.isStatic(field.getModifiers()))
                        .flatMap(
                                field -> leaks(field.getGenericType(), encrypted, path + "." + field.getName(), seen)));
    }
}
