package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.mfa.MfaRequired;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.OfferedFactor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Keeps challenges. An id is a secret, and names its tenant, so that it is all that the next request needs. */
@ApplicationService
public final class Challenges {
    public static final String ID = "challenge_id";
    public static final Refusal INVALID = Refusal.malformed(
                    "invalid_challenge",
                    "This attempt has expired, was already used, or has run out of tries. Sign in again.")
            .shownAs(Text.of("refusal.invalid_challenge"));
    private static final String PREFIX = "chl_";

    public record Option(FactorId id, FactorKind type) implements OfferedFactor {}

    public record Opened(Secret challengeId, List<Option> factors, Instant expiresAt) {}

    private final SecretGenerator secrets;
    private final Clock clock;

    public Challenges(SecretGenerator secrets, Clock clock) {
        this.secrets = secrets;
        this.clock = clock;
    }

    public static TenantId tenantOf(Secret id) {
        String text = id.value();
        if (text.length() <= PREFIX.length() + Ulid.LENGTH
                || !Ulid.isId(PREFIX, text.substring(0, PREFIX.length() + Ulid.LENGTH))) {
            throw INVALID;
        }
        return new TenantId(TenantId.PREFIX + text.substring(PREFIX.length(), PREFIX.length() + Ulid.LENGTH));
    }

    public static TransientRecord<Challenge> recordOf(TenantContext tenant, Secret id) {
        return new TransientRecord<>("challenge", tenant.fingerprints().of(id).value(), Challenge.class);
    }

    /** For a user who has no factor, it is one to enrol. */
    public Opened open(
            LedgerTransaction transaction,
            SignInContext signInContext,
            Account account,
            ProvenFactors provenFactors,
            @Nullable SessionId raises,
            @Nullable Secret token) {
        TenantContext tenant = signInContext.tenant();
        Secret id = secrets.secret(PREFIX + tenant.id().value().substring(TenantId.PREFIX.length()));
        Challenge challenge = new Challenge(
                account.id(),
                signInContext.surface(),
                signInContext.client().id(),
                new Personal<>(
                        Owner.user(account.id()), new Challenge.Details(provenFactors, signInContext.options(), token)),
                account.passwordHash(),
                raises,
                !account.hasFactor()
                        && (raises == null || signInContext.policy().enrolsInAttempt()),
                null,
                CodeBudget.FRESH,
                null,
                clock.instant().plus(tenant.settings().seconds(Setting.OTP_TTL)));
        transaction.transients().put(recordOf(tenant, id), challenge, challenge.expiresAt());
        List<Option> options = challenge.usable(account).stream()
                .map(factor -> new Option(factor.id(), factor.kind()))
                .toList();
        if (account.hasFactor()) {
            transaction.record(new MfaRequired(
                    account.id(),
                    options.stream().map(Option::type).distinct().toList(),
                    signInContext.client().id(),
                    signInContext.surface()));
        }
        return new Opened(id, options, challenge.expiresAt());
    }

    /** The answer to a sign-in that needs a second factor. */
    SignInOutcome.Failed demand(
            LedgerTransaction transaction, SignInContext signInContext, Account account, ProvenFactors provenFactors) {
        Opened opened = open(transaction, signInContext, account, provenFactors, null, null);
        String id = opened.challengeId().value();
        if (!account.hasFactor()) {
            SignInOutcome.Failed failed =
                    ClaimedIdentity.of(signInContext, account).fail(transaction, SignInFailure.MFA_ENROLLMENT_REQUIRED);
            return signInContext.policy().enrolsInAttempt()
                    ? failed.carrying(ID, id)
                    : failed.carrying("enrollment_url", signInContext.tenant().issuer() + "/enroll?token=" + id);
        }
        Refusal refusal = Refusal.forbidden(
                "mfa_required",
                opened.factors().isEmpty()
                        ? "This account's second factor goes the same way as this sign-in did. Sign in another way."
                        : "This account needs its second factor.");
        return new SignInOutcome.Failed(refusal, null)
                .carrying(ID, id)
                .carrying("factors", opened.factors())
                .carrying("expires_at", opened.expiresAt());
    }
}
