package dev.gatebook.application.accounts.customer;

import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.Lockout;
import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.directory.message.CodeTemplate;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/**
 * Codes that verify a contact, or reset a password through it. A contact has one of each at a time. Wrong ones are counted
 * for the person, so a new code buys no more tries, and a contact without an account gets the same answers.
 */
@ApplicationService
public final class ContactCodes {
    private static final Refusal WRONG =
            Refusal.malformed("invalid_code", "The code is wrong, has expired or was already used.");

    public enum Purpose implements Choice {
        VERIFY,
        RESET
    }

    /** The password is the one that the account had when the code was sent. A new one voids the code. */
    public record Sent(
            @StoredAs("user_id") UserId userId,
            @StoredAs("password") @Nullable VaultRef password,
            @StoredAs("code") Fingerprint code,
            @StoredAs("budget") CodeBudget budget,
            @StoredAs("expires_at") Instant expiresAt,
            @StoredAs("kept_until") Instant keptUntil) {}

    private final Ledger ledger;
    private final CodeMessages codes;
    private final Clock clock;

    public ContactCodes(Ledger ledger, CodeMessages codes, Clock clock) {
        this.ledger = ledger;
        this.codes = codes;
        this.clock = clock;
    }

    void send(LedgerTransaction transaction, TenantContext tenant, Purpose purpose, Account account, Identifier to) {
        send(
                transaction,
                tenant,
                purpose,
                account,
                to,
                clock.instant().plus(tenant.settings().seconds(Setting.VERIFICATION_TTL)));
    }

    /**
     * Anyone may ask for this. A contact that opens nothing yet may be a stranger's, so it gets another code only soon after
     * the user entered it, and only while the password is the same.
     */
    void resend(LedgerTransaction transaction, TenantContext tenant, Account account, Identifier to) {
        Sent last = transaction.transients().read(recordOf(tenant, Purpose.VERIFY, to));
        if (account.opensBy(to)) {
            send(transaction, tenant, Purpose.VERIFY, account, to);
        } else if (last != null && isFor(last, account) && clock.instant().isBefore(last.keptUntil())) {
            send(transaction, tenant, Purpose.VERIFY, account, to, last.keptUntil());
        }
    }

    private void send(
            LedgerTransaction transaction,
            TenantContext tenant,
            Purpose purpose,
            Account account,
            Identifier to,
            Instant keptUntil) {
        UserId user = account.id();
        Setting lifetime = purpose == Purpose.VERIFY && to.channel() == ContactChannel.EMAIL
                ? Setting.VERIFICATION_TTL
                : Setting.OTP_TTL;
        Instant until = clock.instant().plus(tenant.settings().seconds(lifetime));
        Secret code = codes.newCode(tenant);
        transaction
                .transients()
                .put(
                        recordOf(tenant, purpose, to),
                        new Sent(
                                user,
                                account.passwordHash(),
                                CodeMessages.fingerprint(tenant, user, code),
                                CodeBudget.FRESH,
                                until,
                                keptUntil),
                        Collections.max(List.of(until, keptUntil)));
        codes.send(transaction, tenant, Owner.user(user), to, new CodeTemplate(purpose.value(), Map.of()), code, until);
    }

    /** Counts a wrong code, and spends nothing. */
    Mono<Void> check(ClaimedIdentity claimed, @Nullable Account account, Purpose purpose, Secret code) {
        TenantContext tenant = claimed.signInContext().tenant();
        TransientRecord<Sent> entry = recordOf(tenant, purpose, claimed.identifier());
        return ledger.write(claimed.signInContext().context().origin(), transaction -> {
                    if (Lockout.CONTACT_CODE.holds(transaction, claimed, clock.instant())) {
                        return Optional.of(new Refusal(
                                Refusal.Kind.TOO_MANY,
                                "too_many_attempts",
                                "Too many wrong codes. Please try again later."));
                    }
                    Sent sent = transaction.transients().read(entry);
                    if (account != null && fits(sent, tenant, account, code)) {
                        return Optional.<Refusal>empty();
                    }
                    if (sent != null) {
                        transaction
                                .transients()
                                .put(
                                        entry,
                                        new Sent(
                                                sent.userId(),
                                                sent.password(),
                                                sent.code(),
                                                sent.budget().afterTry(),
                                                sent.expiresAt(),
                                                sent.keptUntil()),
                                        Collections.max(List.of(sent.expiresAt(), sent.keptUntil())));
                    }
                    claimed.fail(transaction, SignInFailure.INVALID_CODE);
                    Lockout.CONTACT_CODE.count(transaction, claimed, clock.instant());
                    return Optional.of(WRONG);
                })
                .flatMap(refusal -> refusal.<Mono<Void>>map(Mono::error).orElse(Mono.empty()));
    }

    /** For a code that has passed its check. */
    void spend(LedgerTransaction transaction, ClaimedIdentity claimed, Account account, Purpose purpose, Secret code) {
        TransientRecord<Sent> entry = recordOf(claimed.signInContext().tenant(), purpose, claimed.identifier());
        if (!fits(transaction.transients().read(entry), claimed.signInContext().tenant(), account, code)) {
            throw WRONG;
        }
        transaction.transients().remove(entry);
        Lockout.CONTACT_CODE.lift(transaction, account.id());
    }

    private static boolean isFor(Sent sent, Account account) {
        return sent.userId().equals(account.id()) && Objects.equals(sent.password(), account.passwordHash());
    }

    private boolean fits(@Nullable Sent sent, TenantContext tenant, Account account, Secret code) {
        return sent != null
                && isFor(sent, account)
                && clock.instant().isBefore(sent.expiresAt())
                && sent.budget().triesLeft(tenant.settings()) > 0
                && sent.code().matches(CodeMessages.fingerprint(tenant, sent.userId(), code));
    }

    private static TransientRecord<Sent> recordOf(TenantContext tenant, Purpose purpose, Identifier contact) {
        return new TransientRecord<>(
                "contact_code",
                purpose.value() + " " + tenant.fingerprints().of(contact).value(),
                Sent.class);
    }
}
