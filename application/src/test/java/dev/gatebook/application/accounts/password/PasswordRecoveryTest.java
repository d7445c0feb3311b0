package dev.gatebook.application.accounts.password;

import static dev.gatebook.application.testing.InMemoryTenant.PASSWORD;
import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.directory.user.ChangeUserState;
import dev.gatebook.domain.directory.user.PasswordResetCompleted;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class PasswordRecoveryTest {
    private static final String NEXT = "another long password";
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);
    private final PasswordRecovery recovery = acme.get(PasswordRecovery.class);

    @Test
    void aResetEndsEverySessionLiftsALockAndVerifiesTheAddress() {
        SessionRecord session = acme.signIn(ADA).session();
        acme.set(Setting.LOCKOUT_MAX_ATTEMPTS, 1);
        acme.signIn(ADA, "wrong");

        reset(link(), NEXT);

        assertThat(acme.stateOf(session)).isEqualTo(SessionState.REVOKED);
        assertThat(acme.signIn(ADA, NEXT)).isInstanceOf(SignInOutcome.Started.class);
        assertThat(acme.account(ada).emailVerified()).isTrue();
    }

    @Test
    void aLinkServesOnceEvenInARace() {
        Secret link = link();
        acme.ledger.beforeNextCommit(() -> reset(link, NEXT));

        assertRefused("invalid_link", () -> reset(link, "the loser's password"));
        assertThat(acme.signIn(ADA, NEXT)).isInstanceOf(SignInOutcome.Started.class);
    }

    @Test
    void aLinkEndsWithANewerOneOrWithItsTime() {
        Secret older = link();
        Secret newer = link();
        assertRefused("invalid_link", () -> reset(older, NEXT));

        acme.clock.skip(Duration.ofHours(1));
        assertRefused("invalid_link", () -> reset(newer, NEXT));
    }

    @Test
    void aRefusedPasswordLeavesTheLinkUnspent() {
        Secret link = link();
        assertRefused("password_policy_violation", () -> reset(link, PASSWORD));

        reset(link, NEXT);
        assertThat(acme.events(PasswordResetCompleted.class)).hasSize(1);
    }

    @Test
    void aResetNeverOpensADisabledAccount() {
        Secret link = link();
        acme.send(new ChangeUserState(ada, UserState.DISABLED));

        assertRefused("account_disabled", () -> reset(link, NEXT));
    }

    @Test
    void aMailboxDoesNotPassASecondFactor() {
        acme.enrolAuthenticatorApp(ada);

        assertRefused(
                "mfa_required",
                () -> recovery.resetAndSignIn(acme.signInContext(), link(), new Secret(NEXT))
                        .block()
                        .orRefuse());
        assertThat(acme.account(ada).emailVerified()).isFalse();
    }

    private Secret link() {
        recovery.sendLinkTo(acme.operator(), ada).block();
        return acme.tokenMailedTo(ADA);
    }

    private void reset(Secret link, String password) {
        recovery.reset(acme.anonymous(), link, new Secret(password)).block();
    }
}
