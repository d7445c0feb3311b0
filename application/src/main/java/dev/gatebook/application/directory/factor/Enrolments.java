package dev.gatebook.application.directory.factor;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.directory.message.CodeTemplate;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.message.SendingLimits;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.directory.factor.EnrolFactor;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.factor.FactorUse;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

/** A factor is pending until its first proof. A user has one pending factor of each kind, and a new one replaces it. */
@ApplicationService
public final class Enrolments {
    public static final Refusal NOT_PENDING =
            Refusal.notFound("factor_not_found", "No such factor waits for confirmation. Begin its enrolment again.");

    /** The phone number is for an SMS factor, and by default the user's own. */
    public record FactorRequest(
            FactorKind kind,
            @Nullable String name,
            @Nullable String phoneNumber) {}

    /** What the person needs to give the first proof. */
    public record Begun(
            FactorView factor,
            AuthenticatorApps.@Nullable Setup totp,
            @Nullable Map<String, Object> options,
            Instant expiresAt) {}

    /** A TOTP factor's secret is its seed, and a code factor's the code that was sent. */
    public record Pending(
            @StoredAs("factor") Personal<Factor> factor,
            @StoredAs("secret") Personal<Secret> secret,
            @StoredAs("budget") CodeBudget budget,
            @StoredAs("expires_at") Instant expiresAt) {}

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final FactorCheck check;
    private final AuthenticatorApps apps;
    private final Passkeys passkeys;
    private final PhoneNumbers phones;
    private final CodeMessages codes;
    private final MailQueue mail;
    private final SendingLimits limits;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    public Enrolments(
            Ledger ledger,
            TransientRecords transientRecords,
            FactorCheck check,
            AuthenticatorApps apps,
            Passkeys passkeys,
            PhoneNumbers phones,
            CodeMessages codes,
            MailQueue mail,
            SendingLimits limits,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.check = check;
        this.apps = apps;
        this.passkeys = passkeys;
        this.phones = phones;
        this.codes = codes;
        this.mail = mail;
        this.limits = limits;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    public Mono<Begun> begin(RequestContext context, Account account, FactorRequest wanted) {
        TenantContext tenant = context.tenant();
        Owner owner = Owner.user(account.id());
        Instant now = clock.instant();
        Identifier to = addressOf(tenant, account, wanted);
        Factor factor = new Factor(
                new FactorId(ids.next(FactorId.PREFIX)),
                wanted.kind(),
                requireNonNullElse(
                        Input.optionalLine("name", wanted.name(), 100),
                        wanted.kind().usualName()),
                now,
                null,
                to,
                null);
        Secret secret = wanted.kind() == FactorKind.TOTP
                ? apps.newSeed()
                : to == null ? secrets.secret("") : codes.newCode(tenant);
        Pending pending = new Pending(
                new Personal<>(owner, factor),
                new Personal<>(owner, secret),
                CodeBudget.FRESH,
                now.plus(tenant.settings().seconds(Setting.OTP_TTL)));
        return limits.byAddress(context, null)
                .then(to == null ? Mono.empty() : limits.factorCode(context, account.id(), to))
                .then(ledger.write(context.origin(), transaction -> {
                    transaction.require(new UserPrecondition.Exists(account.id()), User.NOT_FOUND);
                    transaction.transients().put(recordOf(account.id(), wanted.kind()), pending, pending.expiresAt());
                    if (to != null) {
                        codes.send(transaction, tenant, owner, to, CodeTemplate.DEFAULT, secret, pending.expiresAt());
                    }
                    return describe(tenant, account, pending);
                }));
    }

    /** The same again, for a page that has to ask once more. */
    public Mono<Begun> resume(TenantContext tenant, Account account, FactorKind kind, FactorId id) {
        return transientRecords
                .peek(tenant.id(), recordOf(account.id(), kind))
                .filter(pending -> is(pending, id))
                .publishOn(Schedulers.boundedElastic())
                .map(pending -> describe(tenant, account, pending));
    }

    public Flux<Factor> pending(TenantContext tenant, UserId user) {
        return Flux.fromIterable(FactorKind.ENROLLABLE)
                .concatMap(kind -> transientRecords.peek(tenant.id(), recordOf(user, kind)))
                .mapNotNull(pending -> pending.factor().value());
    }

    /** Null for a wrong code, which the write counts. Without an id it takes whichever of the kind is pending. */
    public @Nullable Factor confirm(
            LedgerTransaction transaction,
            TenantContext tenant,
            Account account,
            FactorKind kind,
            @Nullable FactorId id,
            FactorResponse answer,
            boolean mayAdd) {
        TransientRecord<Pending> entry = recordOf(account.id(), kind);
        Pending pending = transaction.transients().read(entry);
        if (pending == null || !is(pending, id) || pending.budget().triesLeft(tenant.settings()) == 0) {
            throw NOT_PENDING;
        }
        Factor draft = requireNonNull(pending.factor().value());
        Secret secret = requireNonNull(pending.secret().value());
        Passkeys.Registered registered = kind == FactorKind.WEBAUTHN
                ? passkeys.register(
                        Passkeys.RelyingParty.of(tenant),
                        FactorCheck.challengeOf(tenant, secret),
                        answer.requireCredential())
                : null;
        Long counter =
                registered == null ? counterOf(kind, secret, answer.requireCode()) : Long.valueOf(registered.count());
        if (counter == null) {
            transaction
                    .transients()
                    .put(
                            entry,
                            new Pending(
                                    pending.factor(),
                                    pending.secret(),
                                    pending.budget().afterTry(),
                                    pending.expiresAt()),
                            pending.expiresAt());
            return null;
        }
        Owner owner = Owner.user(account.id());
        Factor factor = new Factor(
                draft.id(),
                kind,
                draft.name(),
                draft.createdAt(),
                kind == FactorKind.TOTP ? transaction.vault().keep(owner, secret) : null,
                draft.sentTo(),
                registered == null ? null : registered.passkey());
        transaction.require(new UserPrecondition.Exists(account.id()), User.NOT_FOUND);
        transaction.transients().remove(entry);
        transaction.send(new EnrolFactor(account.id(), factor, mayAdd));
        FactorUses.read(transaction, account.id())
                .note(transaction, account.id(), factor.id(), new FactorUse(clock.instant(), counter));
        mail.post(transaction, tenant, owner, account.profile().email(), MessageText.factorAdded(tenant.name(), kind));
        return factor;
    }

    /** Removes what is kept beside the ledger of factors that are all gone. */
    public static void forget(LedgerTransaction transaction, UserId user, List<Factor> factors) {
        destroySeeds(transaction, factors);
        transaction.transients().remove(FactorUses.recordOf(user));
        FactorKind.ENROLLABLE.forEach(kind -> cancel(transaction, user, kind));
    }

    /** The same for some that are gone. */
    public static void forgetSome(LedgerTransaction transaction, UserId user, List<Factor> factors) {
        destroySeeds(transaction, factors);
        FactorUses.read(transaction, user).drop(transaction, user, factors);
    }

    private static void destroySeeds(LedgerTransaction transaction, List<Factor> factors) {
        factors.stream().flatMap(factor -> Stream.ofNullable(factor.seed())).forEach(transaction.vault()::destroy);
    }

    public static void cancel(LedgerTransaction transaction, UserId user, FactorKind kind) {
        transaction.transients().remove(recordOf(user, kind));
    }

    private @Nullable Long counterOf(FactorKind kind, Secret secret, Secret code) {
        if (kind == FactorKind.TOTP) {
            return check.stepOf(secret, code, null);
        }
        return new Fingerprint(secret.value()).matches(new Fingerprint(CodeMessages.digitsOf(code))) ? 0L : null;
    }

    private @Nullable Identifier addressOf(TenantContext tenant, Account account, FactorRequest wanted) {
        return switch (wanted.kind()) {
            case TOTP, WEBAUTHN -> null;
            case EMAIL_OTP -> account.requireEmail().identifier();
            case SMS ->
                phones.contact(
                        tenant,
                        ContactChannel.SMS,
                        "phone_number",
                        wanted.phoneNumber() == null
                                ? Value.textOf(account.profile().phone())
                                : wanted.phoneNumber());
            case BACKUP_CODES ->
                throw Refusal.invalid(
                        "type", "must be one of totp, sms, email_otp, webauthn: backup codes are generated");
        };
    }

    private Begun describe(TenantContext tenant, Account account, Pending pending) {
        Factor factor = requireNonNull(pending.factor().value());
        Secret secret = requireNonNull(pending.secret().value());
        return new Begun(
                FactorView.of(account, factor, FactorView.Status.PENDING, null),
                factor.kind() == FactorKind.TOTP
                        ? apps.setup(tenant.name(), account.name().value(), secret)
                        : null,
                factor.kind() == FactorKind.WEBAUTHN
                        ? passkeys.creationOptions(
                                Passkeys.RelyingParty.of(tenant),
                                FactorCheck.challengeOf(tenant, secret),
                                account.id(),
                                account.name().value(),
                                account.factors().passkeys())
                        : null,
                pending.expiresAt());
    }

    private static boolean is(Pending pending, @Nullable FactorId id) {
        Factor factor = pending.factor().value();
        return factor != null && (id == null || id.equals(factor.id()));
    }

    private static TransientRecord<Pending> recordOf(UserId user, FactorKind kind) {
        return new TransientRecord<>("pending_factor", kind.value() + " " + user.value(), Pending.class);
    }
}
