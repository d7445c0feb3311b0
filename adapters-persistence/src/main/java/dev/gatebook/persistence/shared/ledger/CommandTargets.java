package dev.gatebook.persistence.shared.ledger;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.axonframework.commandhandling.CommandMessage;
import org.axonframework.modelling.command.CommandTargetResolver;
import org.axonframework.modelling.command.IdentifierMissingException;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.axonframework.modelling.command.VersionedAggregateIdentifier;
import org.springframework.util.ReflectionUtils;

/**
 * Finds the aggregate that a command names, by a record component or a public method. Axon's own resolver searches the
 * command's annotations anew each time.
 */
final class CommandTargets implements CommandTargetResolver {
    private final Map<Class<?>, Method> accessors = new ConcurrentHashMap<>();

    @Override
    public VersionedAggregateIdentifier resolveTarget(CommandMessage<?> command) {
        Method accessor = accessors.computeIfAbsent(command.getPayloadType(), CommandTargets::accessorOf);
        Object id =
                requireNonNull(ReflectionUtils.invokeMethod(accessor, command.getPayload()), "the command's target");
        return new VersionedAggregateIdentifier(id, null);
    }

    private static Method accessorOf(Class<?> command) {
        Method accessor = Arrays.stream(command.getMethods())
                .filter(method -> method.isAnnotationPresent(TargetAggregateIdentifier.class))
                .findFirst()
                .orElseThrow(() -> new IdentifierMissingException(command.getName() + " names no aggregate"));
        // A command may have it from an interface that is not public.
        ReflectionUtils.makeAccessible(accessor);
        return accessor;
    }
}
