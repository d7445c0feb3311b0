package dev.gatebook.oauth.hashing;

import dev.gatebook.application.user.PasswordHasher;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import java.security.SecureRandom;
import java.util.Base64;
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

/** Hashes on a thread for each core, as far as their memory fits in a quarter of the heap. */
@Component
class Argon2Hasher implements PasswordHasher, AutoCloseable {
    private static final int SALT_BYTES = 16;
    private static final int HASH_BYTES = 32;
    private static final Base64.Encoder BASE64 = Base64.getEncoder().withoutPadding();
    private static final int THREADS = threadCount();
    private static final int WAITING_PER_THREAD = 128;

    private final SecureRandom random = new SecureRandom();
    private final ExecutorService threads = new ThreadPoolExecutor(
            THREADS,
            THREADS,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(THREADS * WAITING_PER_THREAD),
            new CustomizableThreadFactory("password-hash-"));

    @Override
    public Mono<Secret> hash(Secret password) {
        return offLoop(() -> {
            byte[] salt = new byte[SALT_BYTES];
            random.nextBytes(salt);
            byte[] hash = Argon2id.hash(password, salt, HASH_BYTES);
            return new Secret(Argon2id.PREFIX + BASE64.encodeToString(salt) + "$" + BASE64.encodeToString(hash));
        });
    }

    @Override
    public Mono<Boolean> matches(Secret password, @Nullable Secret hash) {
        return hash == null
                ? hash(password).thenReturn(false)
                : offLoop(() -> StoredHash.parse(hash).matches(password));
    }

    @Override
    public boolean isCurrent(Secret hash) {
        return hash.value().startsWith(Argon2id.PREFIX);
    }

    @Override
    public void requireVerifiable(Secret hash) {
        StoredHash.parse(hash);
    }

    @Override
    public void close() {
        threads.shutdown();
    }

    private static int threadCount() {
        long fitting = Runtime.getRuntime().maxMemory() / 4 / (Argon2id.MEMORY_KIB * 1024L);
        return (int) Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), fitting));
    }

    private <T> Mono<T> offLoop(Supplier<T> work) {
        return Mono.fromFuture(() -> CompletableFuture.supplyAsync(work, threads))
                .onErrorMap(
                        RejectedExecutionException.class,
                        full -> Refusal.unavailable(
                                "Too many passwords are waiting to be checked. Try again shortly."));
    }
}
