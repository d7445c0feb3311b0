package dev.gatebook.application.directory.user;

import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Slow hashing, off the event loop and bounded. */
public interface PasswordHasher {
    Mono<Secret> hash(Secret password);

    /** Fails while too many passwords wait. Every request that hashes asks first, so a flood is cheap to refuse and no kind crowds out another. */
    Mono<Void> requireRoom();

    /** With no hash to compare, it does the same work and answers false. */
    Mono<Boolean> matches(Secret password, @Nullable Secret hash);

    /** Whether {@link #hash} would have made this kind of hash. */
    boolean isCurrent(Secret hash);

    /** Refuses a hash from elsewhere that cannot be verified, or would cost too much. */
    void requireVerifiable(Secret hash);
}
