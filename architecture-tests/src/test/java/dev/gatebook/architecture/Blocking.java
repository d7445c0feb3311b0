package dev.gatebook.architecture;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.lang.ArchCondition;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.springframework.jdbc.core.JdbcOperations;
import org.springframework.jdbc.core.simple.JdbcClient;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/**
 * Finds calls that block. Classes go by their names below {@code dev.gatebook}, and a nested class goes with its outermost.
 *
 * @param ownThreads classes whose blocking runs on threads that are not event loops
 * @param tools classes that block on their caller's thread, so that a call to such a method blocks too
 */
record Blocking(Set<String> ownThreads, Set<String> tools) {
    private static final Map<Class<?>, String> METHODS = Map.ofEntries(
            Map.entry(Mono.class, "block.*"),
            Map.entry(Flux.class, "block.*|toIterable|toStream"),
            Map.entry(Future.class, "get|join"),
            Map.entry(Thread.class, "sleep|join"),
            Map.entry(TimeUnit.class, "sleep"),
            Map.entry(CountDownLatch.class, "await"),
            Map.entry(Semaphore.class, "acquire.*"),
            Map.entry(BlockingQueue.class, "take|put"),
            Map.entry(DriverManager.class, "getConnection"),
            Map.entry(DataSource.class, "getConnection"),
            Map.entry(Connection.class, ".*"),
            Map.entry(Statement.class, ".*"),
            Map.entry(JdbcClient.class, ".*"),
            Map.entry(JdbcOperations.class, ".*"));

    ArchCondition<JavaClass> notBlockAnEventLoop() {
        return Conditions.without(
                "not block an event loop",
                type -> ownThreads.contains(nameOf(type)) || tools.contains(nameOf(type))
                        ? Stream.empty()
                        : callsIn(type).map(JavaCodeUnitAccess::getDescription));
    }

    Stream<JavaCodeUnitAccess<?>> callsIn(JavaClass type) {
        return type.getCodeUnitAccessesFromSelf().stream().filter(call -> blocks(call, new HashSet<>()));
    }

    static String nameOf(JavaClass type) {
        return Product.outermost(type).getName().replace("dev.gatebook.", "");
    }

    private boolean blocks(JavaCodeUnitAccess<?> call, Set<JavaCodeUnit> seen) {
        JavaClass owner = call.getTargetOwner();
        if (METHODS.entrySet().stream()
                .anyMatch(known -> call.getName().matches(known.getValue()) && owner.isAssignableTo(known.getKey()))) {
            return true;
        }
        return tools.contains(nameOf(owner))
                && call.getTarget().resolveMember().stream()
                        .filter(seen::add)
                        .flatMap(method -> method.getAccessesFromSelf().stream())
                        .anyMatch(inner -> inner instanceof JavaCodeUnitAccess<?> next && blocks(next, seen));
    }
}
