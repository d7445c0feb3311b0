package dev.gatebook.domain.authentication.session;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Instant;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

class SessionTest {
    private static final SessionId ID = new SessionId("ses_1");
    private static final UserId ADA = new UserId("usr_1");
    private static final StartSession START = start(ADA);
    private static final SignedIn STARTED = new SignedIn(
            ID,
            ADA,
            START.applicationId(),
            Surface.OAUTH,
            START.authentication(),
            START.secret(),
            START.limits(),
            new Personal<>(Owner.user(ADA), START.from()));

    private final AggregateTestFixture<Session> session = new AggregateTestFixture<>(Session.class);

    @Test
    void itsOwnUserRenewsASession() {
        session.given(STARTED).when(START).expectResultMessagePayload(true).expectEvents(STARTED);
    }

    @Test
    void anotherUserDoesNot() {
        session.given(STARTED)
                .when(start(new UserId("usr_2")))
                .expectResultMessagePayload(false)
                .expectNoEvents();
    }

    @Test
    void anEndedSessionIsNotRenewed() {
        session.given(STARTED, new SignedOut(ID, ADA))
                .when(START)
                .expectResultMessagePayload(false)
                .expectNoEvents();
    }

    @Test
    void aSignedOutSessionCanStillBeRevokedButIsNotAnnouncedAgain() {
        session.given(STARTED, new SignedOut(ID, ADA))
                .when(new EndSession(ID, SessionState.REVOKED))
                .expectResultMessagePayload(false)
                .expectEvents(new SessionRevoked(ID, ADA));
    }

    @Test
    void aSignOutDoesNotUndoARevocation() {
        session.given(STARTED, new SessionRevoked(ID, ADA))
                .when(new EndSession(ID, SessionState.SIGNED_OUT))
                .expectNoEvents();
    }

    private static StartSession start(UserId user) {
        return new StartSession(
                ID,
                user,
                new ApplicationId("app_1"),
                Surface.OAUTH,
                Authentication.byPassword(Instant.EPOCH),
                new Fingerprint("ticket"),
                SessionLimits.of(Settings.DEFAULTS),
                new SessionOrigin(null, null));
    }
}
