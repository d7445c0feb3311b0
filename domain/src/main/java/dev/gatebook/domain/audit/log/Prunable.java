package dev.gatebook.domain.audit.log;

import dev.gatebook.domain.audit.subscription.BatchDelivered;
import dev.gatebook.domain.audit.subscription.BatchFailed;
import dev.gatebook.domain.audit.subscription.FellBehind;
import dev.gatebook.domain.authentication.federation.SsoEvent;
import dev.gatebook.domain.authentication.mfa.MfaFailed;
import dev.gatebook.domain.authentication.mfa.MfaRequired;
import dev.gatebook.domain.authentication.mfa.MfaSucceeded;
import dev.gatebook.domain.authentication.session.SessionRaised;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.authentication.signin.BruteForceDetected;
import dev.gatebook.domain.authentication.signin.PasswordlessRequested;
import dev.gatebook.domain.authentication.signin.SignInFailed;
import dev.gatebook.domain.authentication.signin.UnfamiliarSignIn;
import dev.gatebook.domain.oauth.device.DeviceDecided;
import dev.gatebook.domain.oauth.saml.SamlSignOnEvent;
import dev.gatebook.domain.oauth.token.FamilyStarted;
import dev.gatebook.domain.oauth.token.TokenExchanged;
import dev.gatebook.domain.oauth.token.TokenIssued;
import dev.gatebook.domain.oauth.token.TokenRefreshed;
import dev.gatebook.domain.oauth.token.TokenRequestFailed;
import dev.gatebook.domain.oauth.token.TokenRevoked;
import dev.gatebook.domain.protection.flow.FlowRunEvent;
import dev.gatebook.domain.protection.limit.RateLimitHit;
import dev.gatebook.domain.protection.screening.ScreeningEvent;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.time.Instant;
import java.util.Set;

/** The events that may go once they are past retention, in the order of going: a session outlasts its families. */
public enum Prunable {
    /** Those that belong to no stream. */
    SINGLE(Set.of(
            SsoEvent.Completed.class,
            SsoEvent.Failed.class,
            SamlSignOnEvent.AssertionIssued.class,
            SamlSignOnEvent.RequestRefused.class,
            TokenIssued.class,
            TokenExchanged.class,
            TokenRequestFailed.class,
            TokenRevoked.class,
            DeviceDecided.class,
            SignInFailed.class,
            BruteForceDetected.class,
            RateLimitHit.class,
            FlowRunEvent.Executed.class,
            FlowRunEvent.Completed.class,
            ScreeningEvent.FeedHit.class,
            ScreeningEvent.CaptchaRequired.class,
            ScreeningEvent.CaptchaPassed.class,
            ScreeningEvent.CaptchaFailed.class,
            ScreeningEvent.RefusalsCounted.class,
            UnfamiliarSignIn.class,
            MfaRequired.class,
            MfaSucceeded.class,
            MfaFailed.class,
            PasswordlessRequested.class,
            BatchDelivered.class,
            BatchFailed.class,
            FellBehind.class,
            AuditExported.class,
            LedgerPruned.class)),
    FAMILY(Set.of(FamilyStarted.class)),
    SESSION(Set.of(SignedIn.class));

    @SuppressWarnings("ImmutableEnumChecker") // Set.of makes it so.
    private final Set<Class<? extends DomainEvent>> first;

    Prunable(Set<Class<? extends DomainEvent>> first) {
        this.first = first;
    }

    /** The types of a single event, or of the one that starts a stream. A stream goes whole or not at all. */
    public Set<Class<? extends DomainEvent>> first() {
        return first;
    }

    /** Whether nothing depends any more on the single event, or on the stream that ends with it. */
    public static boolean isSpent(DomainEvent last, Instant recordedAt, Instant now) {
        if (last instanceof FamilyStarted event) {
            return event.expiresAt().isBefore(now);
        } else if (last instanceof TokenRefreshed event) {
            return event.generation().expiresAt().isBefore(now);
        } else if (last instanceof TokenRevoked event) {
            return event.accessToken() == null
                    || event.accessToken().expiresAt().isBefore(now);
        } else if (last instanceof SignedIn event) {
            return !event.limits().allow(recordedAt, now, now);
        } else if (last instanceof SessionRaised event) {
            return event.sessionEnd().isBefore(now);
        }
        return true;
    }
}
