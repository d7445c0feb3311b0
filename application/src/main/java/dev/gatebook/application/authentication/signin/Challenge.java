package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.factor.FactorCheck;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.factor.CodeBudget;
import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One attempt that waits for a second factor.
 *
 * @param password the hash that the account had then, so that a new password ends the attempt
 * @param raises the session, for a step-up
 * @param passedBy set once a factor has been enrolled in this attempt
 */
public record Challenge(
        @StoredAs("user_id") UserId userId,
        @StoredAs("surface") Surface surface,
        @StoredAs("client_id") ApplicationId clientId,
        @StoredAs("particulars") Personal<Details> details,
        @StoredAs("password") @Nullable VaultRef password,
        @StoredAs("raises") @Nullable SessionId raises,
        @StoredAs("enrols") boolean enrols,
        @StoredAs("passed_by") @Nullable FactorId passedBy,
        @StoredAs("budget") CodeBudget budget,
        @StoredAs("sent") FactorCheck.@Nullable Sent sent,
        @StoredAs("expires_at") Instant expiresAt) {
    /** The token is the one that a step-up replaces. */
    public record Details(
            @StoredAs("evidence") ProvenFactors provenFactors,
            @StoredAs("wish") SignInOptions options,
            @StoredAs("token") @Nullable Secret token) {}

    public Details known() {
        return Optional.ofNullable(details.value()).orElseThrow(() -> Challenges.INVALID);
    }

    /** Any other takes the browser's cookies, or the token of the session that it raises. */
    public boolean isAnsweredByItsIdAlone(SurfacePolicy policy) {
        return !policy.endsInBrowserSession() && !needsSessionToken(policy);
    }

    public @Nullable TenantId workplace() {
        ActingRole actingRole = known().options().actingRole();
        return actingRole == null ? null : actingRole.workplace();
    }

    public boolean needsSessionToken(SurfacePolicy policy) {
        return policy.stepUpNeedsSessionToken() && raises != null;
    }

    /** By whichever route it was asked for. */
    public boolean raisesBoundSession(SurfacePolicy policy) {
        ActingRole actingRole = known().options().actingRole();
        return needsSessionToken(policy) || (raises != null && actingRole != null && actingRole.isBound());
    }

    /** A bound session's step-up has three tries. */
    public int triesLeft(SignInContext signInContext) {
        Settings settings = signInContext.tenant().settings();
        return raisesBoundSession(signInContext.policy())
                ? Math.min(budget.triesLeft(settings), 3 - budget.tries())
                : budget.triesLeft(settings);
    }

    /** Those of the factors that would be a second one here, with backup codes last. */
    public List<Factor> usable(Account account) {
        return account.factors().all().stream()
                .filter(factor -> admits(factor.kind()))
                .sorted(Comparator.comparing(factor -> factor.kind() == FactorKind.BACKUP_CODES))
                .toList();
    }

    public boolean admits(FactorKind kind) {
        return kind.addsTo(known().provenFactors().authentication());
    }

    /** Whether the account is still the one that passed the first step. */
    public boolean standsFor(Account account) {
        Identifier contact = known().provenFactors().contact();
        return Objects.equals(password, account.passwordHash())
                && (contact == null || account.profile().identifiers().contains(contact));
    }

    public Challenge after(CodeBudget used, FactorCheck.@Nullable Sent code, @Nullable FactorId enrolled) {
        return new Challenge(
                userId, surface, clientId, details, password, raises, enrols, enrolled, used, code, expiresAt);
    }
}
