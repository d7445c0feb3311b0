package dev.gatebook.persistence.shared.database;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import reactor.core.publisher.Mono;

/** A few threads for work that blocks or takes long, behind one bounded queue. */
public final class Workers implements AutoCloseable {
    private static final Refusal OVERLOADED =
            Refusal.unavailable("Too many such requests are waiting. Try again shortly.");

    private final ThreadPoolExecutor pool;

    public Workers(String name, int threads, int queueSize) {
        CustomizableThreadFactory factory = new CustomizableThreadFactory(name);
        factory.setDaemon(true);
        this.pool = new ThreadPoolExecutor(
                threads, threads, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(queueSize), factory);
    }

    /** Empty if the work answers null. Work whose caller has gone is not begun, and is never interrupted. */
    public <T> Mono<T> run(Supplier<@Nullable T> work) {
        return Mono.fromFuture(() -> CompletableFuture.<@Nullable T>supplyAsync(work, pool))
                .onErrorMap(RejectedExecutionException.class, full -> OVERLOADED);
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
