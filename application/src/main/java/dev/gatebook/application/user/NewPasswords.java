package dev.gatebook.application.user;

import dev.gatebook.application.ledger.Vault;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.VaultRef;
import dev.gatebook.domain.user.PasswordPolicy;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Holds a new password to the tenant's policy, and hashes it. */
public final class NewPasswords {
    private final PasswordHasher hasher;
    private final CommonPasswords common;
    private final Vault vault;

    public NewPasswords(PasswordHasher hasher, CommonPasswords common, Vault vault) {
        this.hasher = hasher;
        this.common = common;
        this.vault = vault;
    }

    /** The account's present and earlier passwords are refused. */
    public Mono<Secret> hash(TenantContext tenant, @Nullable Account account, Secret password) {
        PasswordPolicy policy = PasswordPolicy.of(tenant.settings());
        policy.check(password, common.contains(password));
        List<VaultRef> used = account == null || account.password() == null
                ? List.of()
                : account.password().hashes();
        return Flux.fromIterable(used)
                .take(policy.history() + 1L)
                .concatMap(ref -> vault.reveal(tenant.id(), ref))
                .concatMap(hash -> hasher.matches(password, hash))
                .any(same -> same)
                .flatMap(reused -> reused ? Mono.error(PasswordPolicy.REUSED) : hasher.hash(password));
    }

    /** From the password or from a ready hash. Empty with neither. */
    public Mono<Secret> hash(TenantContext tenant, @Nullable Account account, NewUser user) {
        Secret ready = user.passwordHash();
        if (ready == null) {
            return user.password() == null ? Mono.empty() : hash(tenant, account, user.password());
        }
        if (user.password() != null) {
            throw Refusal.invalid("password_hash", "cannot be set together with password");
        }
        hasher.requireVerifiable(ready);
        return Mono.just(ready);
    }
}
