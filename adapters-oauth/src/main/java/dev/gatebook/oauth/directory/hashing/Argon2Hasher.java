package dev.gatebook.oauth.directory.hashing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.application.directory.user.PasswordHasher;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.scheduling.concurrent.CustomizableThreadFactory;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Hashes on as many threads as there are cores. */
@Component
class Argon2Hasher implements PasswordHasher, AutoCloseable {
    private static final int THREADS = Runtime.getRuntime().availableProcessors();
    private static final int WAITING_PER_THREAD = 128;

    private static final Refusal FULL =
            Refusal.unavailable("Too many passwords are waiting to be checked. Try again shortly.");

    private final ThreadPoolExecutor threads = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(THREADS * WAITING_PER_THREAD),
            new CustomizableThreadFactory("password-hash-"),
            (task, pool) -> {
                throw FULL;
            });

    Argon2Hasher() {
        try {
            Argon2.prepare();
        } catch (LinkageError missing) {
            throw Refusal.unavailable(
                    "passwords need libsodium, and neither the bundled one nor the system's loads here.");
        }
    }

    @Override
    public Mono<Secret> hash(Secret password) {
        return offLoop(() -> new Secret(Argon2.hash(password.value().getBytes(UTF_8))));
    }

    @Override
    public Mono<Boolean> matches(Secret password, @Nullable Secret hash) {
        return hash == null
                ? hash(password).thenReturn(false)
                : offLoop(() -> StoredHash.parse(hash).matches(password));
    }

    /** The other half of the queue is for those who were let in and are still on their way. */
    @Override
    public Mono<Void> requireRoom() {
        return Mono.defer(
                () -> threads.getQueue().size() >= THREADS * WAITING_PER_THREAD / 2 ? Mono.error(FULL) : Mono.empty());
    }

    @Override
    public boolean isCurrent(Secret hash) {
        return Argon2.hasCurrentCost(hash.value());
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
        return Mono.fromFuture(() -> CompletableFuture.supplyAsync(work, threads));
    }
}
