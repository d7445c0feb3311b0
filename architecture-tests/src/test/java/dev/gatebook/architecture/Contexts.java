package dev.gatebook.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.ContextApi;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Where a class stands among the bounded contexts, by its package: {@code dev.gatebook.<layer>.<context>.<feature>}. */
final class Contexts {
    static final List<String> IN_ORDER = List.of(
            "shared",
            "tenancy",
            "directory",
            "clients",
            "protection",
            "authentication",
            "oauth",
            "permissions",
            "audit",
            "accounts",
            "controlplane");

    private static final Pattern PLACE = Pattern.compile(
            "(dev\\.gatebook\\.(?:domain|application|oauth|persistence|rest\\.inbound|rest\\.outbound)\\.("
                    + String.join("|", IN_ORDER) + "))(\\..+)?");

    record Place(String root, String context, boolean inFeature) {}

    private Contexts() {}

    /** Empty for the console and bootstrap, which stand over all contexts, and for libraries. */
    static Optional<Place> placeOf(JavaClass type) {
        Matcher found = PLACE.matcher(type.getBaseComponentType().getPackageName());
        return found.matches()
                ? Optional.of(new Place(found.group(1), found.group(2), found.group(3) != null))
                : Optional.empty();
    }

    static boolean mayUse(String context, String other) {
        return context.equals("permissions")
                ? Set.of("shared", "tenancy", "permissions").contains(other)
                : IN_ORDER.indexOf(other) <= IN_ORDER.indexOf(context);
    }

    /** The outermost classes of other contexts that the class uses. */
    static Stream<JavaClass> foreignTo(JavaClass type) {
        return placeOf(type).stream()
                .flatMap(own -> type.getDirectDependenciesFromSelf().stream()
                        .map(use -> Product.outermost(use.getTargetClass().getBaseComponentType()))
                        .filter(used -> placeOf(used)
                                .filter(place -> !place.context().equals(own.context()))
                                .isPresent()))
                .distinct();
    }

    /** Whether a later context may use it only if its own context names it. */
    static boolean needsNaming(JavaClass type) {
        return !placeOf(type).orElseThrow().context().equals("shared") && !type.isAssignableTo(DomainEvent.class);
    }

    static List<String> apiOf(String root) {
        try {
            ContextApi api = Class.forName(root + ".package-info").getAnnotation(ContextApi.class);
            return api == null
                    ? List.of()
                    : Arrays.stream(api.value()).map(Class::getName).toList();
        } catch (ClassNotFoundException noPackageInfo) {
            return List.of();
        }
    }
}
