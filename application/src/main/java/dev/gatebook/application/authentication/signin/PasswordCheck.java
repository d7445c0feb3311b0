package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.PasswordHasher;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Does the slow part of a sign-in. A user who has no password, or does not exist, takes the same steps. */
@ApplicationService
final class PasswordCheck {
    private static final VaultRef NONE = new VaultRef("vsc_none");

    /** The better hash replaces an imported one. */
    record Result(boolean proven, @Nullable Secret betterHash) {}

    private final Vault vault;
    private final PasswordHasher hasher;

    PasswordCheck(Vault vault, PasswordHasher hasher) {
        this.vault = vault;
        this.hasher = hasher;
    }

    Mono<Void> requireRoom() {
        return hasher.requireRoom();
    }

    Mono<Result> of(TenantId tenant, @Nullable Account account, Secret password) {
        return vault.reveal(
                        tenant,
                        account == null || account.password() == null
                                ? NONE
                                : account.password().hash())
                .singleOptional()
                .flatMap(stored -> {
                    Mono<Boolean> proven = hasher.matches(password, stored.orElse(null));
                    // The new hash is made for a wrong password too, so that a cheap old hash gives no quick answer.
                    return stored.isEmpty() || hasher.isCurrent(stored.get())
                            ? proven.map(right -> new Result(right, null))
                            : proven.flatMap(right ->
                                    hasher.hash(password).map(better -> new Result(right, right ? better : null)));
                });
    }
}
