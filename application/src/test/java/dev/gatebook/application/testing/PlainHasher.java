package dev.gatebook.application.testing;

import dev.gatebook.application.directory.user.PasswordHasher;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import reactor.core.publisher.Mono;

/** Hashes at no cost, by a prefix. The prefix {@code old:} stands for an imported hash. */
final class PlainHasher implements PasswordHasher {
    @Override
    public Mono<Secret> hash(Secret password) {
        return Mono.just(new Secret("new:" + password.value()));
    }

    @Override
    public Mono<Void> requireRoom() {
        return Mono.empty();
    }

    @Override
    public Mono<Boolean> matches(Secret password, Secret hash) {
        return Mono.just(hash != null && hash.value().substring(4).equals(password.value()));
    }

    @Override
    public boolean isCurrent(Secret hash) {
        return hash.value().startsWith("new:");
    }

    @Override
    public void requireVerifiable(Secret hash) {
        if (!hash.value().matches("(old|new):.*")) {
            throw Refusal.invalid("password_hash", "is of no known kind");
        }
    }
}
