package dev.gatebook.application.authentication.signin;

import static dev.gatebook.application.testing.InMemoryTenant.PASSWORD;
import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.authentication.signin.SignInFailed;
import dev.gatebook.domain.directory.user.ChangeUserState;
import dev.gatebook.domain.directory.user.ForcePasswordReset;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.directory.user.SetPassword;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

class PasswordSignInTest {
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);

    @Test
    void theRightPasswordStartsASessionAndGivesTokens() {
        SignInOutcome.Started started = acme.signIn(" Ada@Example.COM ");

        assertThat(started.session().userId()).isEqualTo(ada);
        assertThat(started.session().authentication().amr()).containsExactly(Authentication.Method.PWD);
        assertThat(started.tokens().claims().sessionId())
                .isEqualTo(started.session().id());
        assertThat(acme.stateOf(started.session())).isEqualTo(SessionState.ACTIVE);
    }

    @Test
    void aWrongPasswordAndAnUnknownNameGetTheSameAnswerAndAreRecorded() {
        Refusal known = assertRefused(
                "invalid_credentials", () -> acme.signIn(ADA, "wrong").orRefuse());
        Refusal unknown = assertRefused("invalid_credentials", () -> acme.signIn("eve@example.com"));

        assertThat(unknown).hasMessage(known.getMessage());
        assertThat(acme.events(SignInFailed.class))
                .extracting(SignInFailed::userId)
                .containsExactly(ada, null);
    }

    @Test
    void aUserWithoutAPasswordCannotSignIn() {
        acme.get(UserRegistration.class)
                .create(acme.operator(), NewUser.of(form("none@example.com", null)))
                .block();

        assertRefused("invalid_credentials", () -> acme.signIn("none@example.com"));
    }

    @Test
    void onlyTheRightPasswordLearnsThatAnAccountIsDisabled() {
        acme.send(new ChangeUserState(ada, UserState.DISABLED));

        assertRefused("invalid_credentials", () -> acme.signIn(ADA, "wrong").orRefuse());
        assertRefused("account_disabled", () -> acme.signIn(ADA));
    }

    @Test
    void aUsernameNamesAnAccountOnlyWhileTheTenantAllowsThem() {
        acme.set(Setting.USERNAMES, true);
        acme.get(UserRegistration.class)
                .create(acme.operator(), NewUser.withPassword(form("grace@example.com", "grace"), new Secret(PASSWORD)))
                .block();
        assertThat(acme.signIn("GRACE", PASSWORD)).isInstanceOf(SignInOutcome.Started.class);

        acme.set(Setting.USERNAMES, false);
        assertRefused("invalid_credentials", () -> acme.signIn("grace"));
    }

    @Test
    void aDemandedResetGivesATokenAndNoSession() {
        acme.send(new ForcePasswordReset(ada, true));

        assertThat(assertRefused("password_change_required", () -> acme.signIn(ADA))
                        .carried("reset_token"))
                .isNotBlank();
        assertThat(acme.events(SignedIn.class)).isEmpty();
    }

    @Test
    void aPasswordExpiresAfterTheTenantsLimit() {
        acme.set(Setting.PASSWORD_MAX_AGE_DAYS, 30);
        acme.clock.skip(Duration.ofDays(29));
        acme.signIn(ADA);

        acme.clock.skip(Duration.ofDays(2));
        assertRefused("password_change_required", () -> acme.signIn(ADA));
    }

    @Test
    void anImportedHashIsReplacedOnlyByTheRightPassword() {
        NewUser imported = NewUser.of(
                form("old@example.com", null),
                new NewUser.AccountFields(null, null, null, null, new Secret("old:" + PASSWORD), null));
        UserId user = acme.get(UserRegistration.class)
                .create(acme.operator(), imported)
                .block()
                .id();
        Mono<String> stored =
                acme.ledger.reveal(acme.id, acme.account(user).passwordHash()).map(Secret::value);

        acme.signIn("old@example.com", "wrong");
        assertThat(stored.block()).isEqualTo("old:" + PASSWORD);
        acme.signIn("old@example.com");
        assertThat(stored.block()).isEqualTo("new:" + PASSWORD);
    }

    @Test
    void aUserWhoIsDisabledDuringTheSignInGetsNoSession() {
        assertOvertakenBy("account_disabled", () -> acme.send(new ChangeUserState(ada, UserState.DISABLED)));
    }

    @Test
    void aPasswordThatIsReplacedDuringTheSignInGivesNoSession() {
        assertOvertakenBy(
                "invalid_credentials",
                () -> acme.send(new SetPassword(ada, new VaultRef("vsc_other"), new SetPassword.ByAdmin(false), 0)));
    }

    @Test
    void aResetThatIsDemandedDuringTheSignInHolds() {
        assertOvertakenBy("password_change_required", () -> acme.send(new ForcePasswordReset(ada, true)));
    }

    @Test
    void aFactorThatIsEnrolledDuringTheSignInIsNotSkipped() {
        assertOvertakenBy("account_changed", () -> acme.enrolAuthenticatorApp(ada));
    }

    @Test
    void aTenantThatIsSuspendedDuringTheSignInGivesNoSession() {
        assertOvertakenBy("tenant_not_active", acme::suspend);
    }

    @Test
    void aSignInPastTheCapRevokesTheOldestSession() {
        acme.set(Setting.SESSION_MAX_CONCURRENT, 2);
        List<SessionRecord> sessions = new ArrayList<>();
        for (int turn = 0; turn < 3; turn++) {
            sessions.add(acme.signIn(ADA).session());
            acme.clock.skip(Duration.ofSeconds(1));
        }

        assertThat(sessions)
                .map(acme::stateOf)
                .containsExactly(SessionState.REVOKED, SessionState.ACTIVE, SessionState.ACTIVE);
    }

    @Test
    void twoSignInsAtOnceStayWithinTheCap() {
        acme.set(Setting.SESSION_MAX_CONCURRENT, 1);
        acme.signIn(ADA);
        acme.ledger.beforeNextCommit(() -> acme.signIn(ADA));
        SessionId last = acme.signIn(ADA).session().id();

        assertThat(acme.get(Sessions.class).census(acme.id, ada).block().unrevoked())
                .containsExactly(last);
    }

    private void assertOvertakenBy(String code, Runnable otherRequest) {
        acme.ledger.beforeNextCommit(otherRequest);
        assertRefused(code, () -> acme.signIn(ADA));
        assertThat(acme.events(SignedIn.class)).isEmpty();
    }

    private static ProfileForm form(String email, String username) {
        return new ProfileForm(email, null, username, Map.of(), null, null);
    }
}
