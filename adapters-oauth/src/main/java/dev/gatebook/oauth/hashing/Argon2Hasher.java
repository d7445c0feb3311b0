package dev.gatebook.oauth.hashing;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.mkammerer.argon2.Argon2;
import de.mkammerer.argon2.Argon2Factory;
import dev.gatebook.application.user.PasswordHasher;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Argon2id with 19 MiB and 2 passes, on as many threads as there are cores. */
@Component
class Argon2Hasher implements PasswordHasher, AutoCloseable {
    private static final int MEMORY_KIB = 19 * 1024;
    private static final int PASSES = 2;
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final int WAITING_PER_THREAD = 128;

    private final Argon2 argon2 = Argon2Factory.create(Argon2Factory.Argon2Types.ARGON2id);
    private final ExecutorService threads = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(THREADS * WAITING_PER_THREAD),
            new CustomizableThreadFactory("password-hash-"));

    @Override
    public Mono<Secret> hash(Secret password) {
        return offLoop(() ->
                new Secret(argon2.hash(PASSES, MEMORY_KIB, 1, password.value().getBytes(UTF_8))));
    }

    @Override
    public Mono<Boolean> matches(Secret password, @Nullable Secret hash) {
        return hash == null
                ? hash(password).thenReturn(false)
                : offLoop(() -> StoredHash.parse(hash).matches(password));
    }

    @Override
    public boolean isCurrent(Secret hash) {
        return hash.value().startsWith("$argon2id$v=19$m=" + MEMORY_KIB + ",t=" + PASSES + ",p=1$");
    }

    @Override
    public void requireVerifiable(Secret hash) {
        StoredHash.parse(hash);
    }

    @Override
    public void close() {
        threads.shutdown();
    }

    private <T> Mono<T> offLoop(Supplier<T> work) {
        return Mono.fromFuture(() -> CompletableFuture.supplyAsync(work, threads))
                .onErrorMap(
                        RejectedExecutionException.class,
                        full -> Refusal.unavailable(
                                "Too many passwords are waiting to be checked. Try again shortly."));
    }
}
