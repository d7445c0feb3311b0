package dev.gatebook.application.user;

import dev.gatebook.domain.shared.Secret;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Slow hashing, off the event loop and bounded. */
public interface PasswordHasher {
    Mono<Secret> hash(Secret password);

    /** With no hash to compare, it does the same work and answers false. */
    Mono<Boolean> matches(Secret password, @Nullable Secret hash);
}
