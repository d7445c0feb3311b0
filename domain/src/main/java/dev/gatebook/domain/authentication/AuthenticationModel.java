package dev.gatebook.domain.authentication;

import dev.gatebook.domain.authentication.federation.ConnectionEvent;
import dev.gatebook.domain.authentication.federation.IdentityProvider;
import dev.gatebook.domain.authentication.federation.SsoEvent;
import dev.gatebook.domain.authentication.mfa.MfaFailed;
import dev.gatebook.domain.authentication.mfa.MfaRequired;
import dev.gatebook.domain.authentication.mfa.MfaSucceeded;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.authentication.session.SessionRaised;
import dev.gatebook.domain.authentication.session.SessionRevoked;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.authentication.session.SignedOut;
import dev.gatebook.domain.authentication.signin.PasswordlessRequested;
import dev.gatebook.domain.authentication.signin.SignInFailed;
import dev.gatebook.domain.authentication.signin.UnfamiliarSignIn;
import dev.gatebook.domain.authentication.trust.DeviceTrustChanged;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Upcaster;
import java.util.List;

public final class AuthenticationModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                MfaFailed.class,
                MfaRequired.class,
                MfaSucceeded.class,
                PasswordlessRequested.class,
                SessionRaised.class,
                DeviceTrustChanged.class,
                ConnectionEvent.Added.class,
                ConnectionEvent.Updated.class,
                ConnectionEvent.Disabled.class,
                ConnectionEvent.Deleted.class,
                ConnectionEvent.Refreshed.class,
                SsoEvent.Completed.class,
                SsoEvent.Failed.class,
                UnfamiliarSignIn.class,
                SessionRevoked.class,
                SignedIn.class,
                SignedOut.class,
                SignInFailed.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(IdentityProvider.class, Session.class);
    }

    @Override
    public List<Upcaster> upcasters() {
        return List.of(new Upcaster("user.device_trust_changed", 1, payload -> {
            payload.put("trust", null);
            payload.put("displaces", List.of());
        }));
    }
}
