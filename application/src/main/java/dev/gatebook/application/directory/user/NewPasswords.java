package dev.gatebook.application.directory.user;

import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.PasswordPolicy;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Holds a new password to the tenant's policy, and hashes it. */
@ApplicationService
public final class NewPasswords {
    private final PasswordHasher hasher;
    private final CommonPasswords common;
    private final Vault vault;
    private final BreachedPasswords breached;

    public NewPasswords(PasswordHasher hasher, CommonPasswords common, Vault vault, BreachedPasswords breached) {
        this.hasher = hasher;
        this.common = common;
        this.vault = vault;
        this.breached = breached;
    }

    /** A password that is good, unless it is the account's present one or a recent one. Finding that out takes the same time either way. */
    public record Vetted(Secret hash, boolean reused) {}

    /** The account's present and recent passwords are refused. */
    public Mono<Secret> hash(TenantContext tenant, Account account, Secret password) {
        return vet(tenant, account, password)
                .flatMap(vetted -> vetted.reused()
                        ? Mono.error(PasswordPolicy.REUSED)
                        : refuseBreached(tenant, password).thenReturn(vetted.hash()));
    }

    public Mono<Void> refuseBreached(TenantContext tenant, Secret password) {
        return breached.serve(tenant)
                ? breached.contain(password)
                        .flatMap(found -> found ? Mono.error(PasswordPolicy.BREACHED) : Mono.empty())
                : Mono.empty();
    }

    /** From the password or from a ready hash. Empty with neither. */
    public Mono<Vetted> vet(TenantContext tenant, @Nullable Account account, NewUser user) {
        Secret ready = user.passwordHash();
        if (ready == null) {
            return user.password() == null ? Mono.empty() : vet(tenant, account, user.password());
        }
        if (user.password() != null) {
            throw Refusal.invalid("password_hash", "cannot be set together with password");
        }
        hasher.requireVerifiable(ready);
        return Mono.just(new Vetted(ready, false));
    }

    private Mono<Vetted> vet(TenantContext tenant, @Nullable Account account, Secret password) {
        PasswordPolicy policy = PasswordPolicy.of(tenant.settings());
        policy.check(password, common.contains(password));
        List<VaultRef> used = account == null || account.password() == null
                ? List.of()
                : account.password().hashes();
        return hasher.requireRoom()
                .thenMany(Flux.fromIterable(used))
                .take(policy.history() + 1L)
                .concatMap(ref -> vault.reveal(tenant.id(), ref))
                .concatMap(hash -> hasher.matches(password, hash))
                .reduce(false, Boolean::logicalOr)
                .flatMap(reused -> hasher.hash(password).map(hash -> new Vetted(hash, reused)));
    }
}
