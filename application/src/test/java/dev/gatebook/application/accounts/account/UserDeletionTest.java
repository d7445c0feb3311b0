package dev.gatebook.application.accounts.account;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.authentication.session.SessionRevoked;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.authentication.signin.SignInFailed;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.directory.user.GrantOperator;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.SetHold;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class UserDeletionTest {
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);
    private final UserDeletion deletion = acme.get(UserDeletion.class);

    @Test
    void aDeletionRevokesSessionsDestroysThePasswordAndKeepsTheHistory() {
        SessionId session = acme.signIn(ADA).session().id();
        VaultRef hash = acme.account(ada).passwordHash();

        delete(DeletionMode.NORMAL);

        assertThat(acme.events(SessionRevoked.class))
                .extracting(SessionRevoked::sessionId)
                .containsExactly(session);
        assertThat(acme.ledger.reveal(acme.id, hash).block()).isNull();
        assertThat(storedProfile().email().value()).isEqualTo(ADA);
        assertRefused("invalid_credentials", () -> acme.signIn(ADA));
    }

    @Test
    void aSignInDuringTheDeletionIsRevokedToo() {
        acme.ledger.beforeNextCommit(() -> acme.signIn(ADA));

        delete(DeletionMode.NORMAL);

        assertThat(acme.events(SessionRevoked.class))
                .extracting(SessionRevoked::sessionId)
                .containsExactly(acme.events(SignedIn.class).get(0).sessionId());
    }

    @Test
    void anErasureAlsoReachesWhatWasKeptUnderTheAddressBeforeItHadAUser() {
        acme.signIn("grace@example.com", "wrong");
        acme.signIn("eve@example.com", "wrong");

        deletion.delete(acme.operator(), acme.user("grace@example.com"), DeletionMode.GDPR, null)
                .block();

        assertThat(acme.events(SignInFailed.class))
                .extracting(event -> event.identifier().value())
                .containsExactly(null, new Identifier("eve@example.com"));
    }

    @Test
    void anErasureStopsMailThatIsWaiting() {
        delete(DeletionMode.GDPR);

        assertThat(acme.mailTo(ADA)).isEmpty();
    }

    @Test
    void aDeletedUserCanStillBeErasedOnce() {
        delete(DeletionMode.NORMAL);
        delete(DeletionMode.GDPR);

        assertThat(storedProfile()).isNull();
        assertRefused("user_not_found", () -> delete(DeletionMode.GDPR));
    }

    @Test
    void erasingOneselfNeedsARecentSignIn() {
        SessionRecord session = acme.signIn(ADA).session();
        acme.clock.skip(Duration.ofMinutes(30));
        assertRefused(
                "step_up_required",
                () -> deletion.eraseOwn(acme.in(session), ada).block());

        deletion.eraseOwn(acme.in(acme.signIn(ADA).session()), ada).block();
        assertThat(storedProfile()).isNull();
    }

    @Test
    void aHoldStopsTheUserAndNotAnAdministrator() {
        SessionRecord session = acme.signIn(ADA).session();
        acme.send(new SetHold(ada, "loan", true));
        assertRefused(
                "account_on_hold",
                () -> deletion.eraseOwn(acme.in(session), ada).block());
        assertThat(acme.stateOf(session)).isEqualTo(SessionState.ACTIVE);

        delete(DeletionMode.GDPR);
        assertThat(acme.account(ada)).isNull();
    }

    @Test
    void onlyAnOperatorDeletesAnOperator() {
        acme.send(new GrantOperator(ada));

        assertRefused(
                "insufficient_scope",
                () -> deletion.delete(acme.withScopes("*"), ada, DeletionMode.NORMAL, null)
                        .block());
    }

    private void delete(DeletionMode mode) {
        deletion.delete(acme.operator(), ada, mode, null).block();
    }

    private Profile storedProfile() {
        return acme.events(UserCreated.class).get(0).profile().value();
    }
}
