package dev.gatebook.application.directory.factor;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.factor.FactorUse;
import dev.gatebook.domain.directory.factor.SpendBackupCode;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Value;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Decides whether an answer proves a factor, and spends what it has used. */
@ApplicationService
public final class FactorCheck {
    /** The code that an attempt has sent last, and for which factor. */
    public record Sent(
            @StoredAs("factor_id") FactorId factorId,
            @StoredAs("code") Fingerprint code) {}

    /** The part of a check that must be in the write. Null if the answer proves none of the factors. */
    @FunctionalInterface
    public interface Pending {
        @Nullable
        Factor settle(LedgerTransaction transaction, @Nullable Sent sent);
    }

    /** A counter to keep, or null for a wrong answer. */
    @FunctionalInterface
    private interface Test {
        @Nullable
        Long run(LedgerTransaction transaction, @Nullable Sent sent, @Nullable FactorUse last);
    }

    private final Vault vault;
    private final AuthenticatorApps apps;
    private final Passkeys passkeys;
    private final Clock clock;

    public FactorCheck(Vault vault, AuthenticatorApps apps, Passkeys passkeys, Clock clock) {
        this.vault = vault;
        this.apps = apps;
        this.passkeys = passkeys;
        this.clock = clock;
    }

    /** A WebAuthn challenge that only this attempt can ask for, so none need be stored. */
    public static String challengeOf(TenantContext tenant, Value attempt) {
        return tenant.fingerprints()
                .of(new Secret("webauthn " + attempt.value()))
                .value();
    }

    public Mono<Pending> of(
            TenantContext tenant, Account account, List<Factor> candidates, Value attempt, FactorResponse answer) {
        return Flux.fromIterable(candidates)
                .concatMap(
                        factor -> test(tenant, account, factor, attempt, answer).map(test -> Map.entry(factor, test)))
                .collectList()
                .map(tests -> (transaction, sent) -> settle(transaction, account, tests, sent));
    }

    /** For a passkey as the first factor, which must have verified its user. */
    public Pending ofPasskey(
            TenantContext tenant, Account account, Factor factor, String challenge, Secret credential) {
        return (transaction, sent) -> settle(
                transaction,
                account,
                List.of(Map.entry(factor, assertion(tenant, factor, challenge, credential, true))),
                sent);
    }

    /** The time step that the code is for, if it still counts. */
    @Nullable
    Long stepOf(Secret seed, Secret code, @Nullable FactorUse last) {
        Fingerprint typed = new Fingerprint(CodeMessages.digitsOf(code));
        return FactorUse.openSteps(last, clock.instant()).stream()
                .filter(step ->
                        typed.matches(new Fingerprint(apps.codeAt(seed, step).value())))
                .reduce((earlier, later) -> later)
                .orElse(null);
    }

    private @Nullable Factor settle(
            LedgerTransaction transaction, Account account, List<Map.Entry<Factor, Test>> tests, @Nullable Sent sent) {
        FactorUses uses = FactorUses.read(transaction, account.id());
        for (Map.Entry<Factor, Test> each : tests) {
            Factor factor = each.getKey();
            Long counter = each.getValue().run(transaction, sent, uses.of(factor.id()));
            if (counter != null) {
                transaction.require(new UserPrecondition.HasFactor(account.id(), factor.id()), User.OUTDATED);
                uses.note(transaction, account.id(), factor.id(), new FactorUse(clock.instant(), counter));
                return factor;
            }
        }
        return null;
    }

    private Mono<Test> test(
            TenantContext tenant, Account account, Factor factor, Value attempt, FactorResponse answer) {
        if (factor.kind() == FactorKind.WEBAUTHN) {
            Secret credential = answer.requireCredential();
            return passkeys.read(credential)
                            .credentialId()
                            .equals(requireNonNull(factor.passkey()).id())
                    ? Mono.just(assertion(tenant, factor, challengeOf(tenant, attempt), credential, false))
                    : Mono.empty();
        }
        Secret code = answer.requireCode();
        return switch (factor.kind()) {
            case TOTP ->
                vault.reveal(tenant.id(), requireNonNull(factor.seed()))
                        .map(seed -> (transaction, sent, last) -> stepOf(seed, code, last));
            case BACKUP_CODES ->
                Mono.just((transaction, sent, last) -> transaction
                                .as(Actor.user(account.id()))
                                .decide(new SpendBackupCode(
                                        account.id(), BackupCodes.fingerprint(tenant, account.id(), code)))
                        ? 0L
                        : null);
            default ->
                Mono.just((transaction, sent, last) -> sent != null
                                && sent.factorId().equals(factor.id())
                                && sent.code().matches(CodeMessages.fingerprint(tenant, attempt, code))
                        ? 0L
                        : null);
        };
    }

    private Test assertion(
            TenantContext tenant, Factor factor, String challenge, Secret credential, boolean verifiedUser) {
        return (transaction, sent, last) -> {
            Long count = passkeys.verify(
                    Passkeys.RelyingParty.of(tenant),
                    challenge,
                    credential,
                    requireNonNull(factor.passkey()),
                    verifiedUser);
            return count != null && FactorUse.admitsCount(last, count) ? count : null;
        };
    }
}
