package dev.gatebook.application.authentication.signin;

import static dev.gatebook.application.testing.InMemoryTenant.PASSWORD;
import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.directory.user.UserUnlocked;
import dev.gatebook.domain.protection.screening.BruteForceDetected;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class LockoutTest {
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);

    @Test
    void theFifthWrongPasswordLocksOutEvenTheRightOne() {
        guess(ADA, 5);

        assertRefused("account_locked", () -> acme.signIn(ADA));
        assertThat(acme.events(BruteForceDetected.class))
                .extracting(BruteForceDetected::userId)
                .containsExactly(ada);
    }

    @Test
    void aGoodSignInClearsTheCount() {
        guess(ADA, 4);
        acme.signIn(ADA);
        guess(ADA, 4);

        assertThat(acme.signIn(ADA, PASSWORD)).isInstanceOf(SignInOutcome.Started.class);
    }

    @Test
    void failuresOutsideTheWindowDoNotAddUp() {
        guess(ADA, 4);
        acme.clock.skip(Duration.ofMinutes(15));
        guess(ADA, 4);

        assertThat(acme.signIn(ADA, PASSWORD)).isInstanceOf(SignInOutcome.Started.class);
    }

    @Test
    void aLockEndsByItselfAndTriesDoNotLengthenIt() {
        acme.set(Setting.LOCKOUT_DURATION, 60);
        guess(ADA, 5);
        acme.clock.skip(Duration.ofSeconds(59));
        assertRefused("account_locked", () -> acme.signIn(ADA, "wrong").orRefuse());

        acme.clock.skip(Duration.ofSeconds(1));
        assertThat(acme.signIn(ADA, PASSWORD)).isInstanceOf(SignInOutcome.Started.class);
    }

    @Test
    void aLockLeavesSessionsAndOtherAccountsAlone() {
        SessionRecord session = acme.signIn(ADA).session();
        acme.user("grace@example.com");
        guess(ADA, 5);

        assertThat(acme.stateOf(session)).isEqualTo(SessionState.ACTIVE);
        assertThat(acme.signIn("grace@example.com", PASSWORD)).isInstanceOf(SignInOutcome.Started.class);
    }

    @Test
    void aNameWithoutAUserIsLockedAlike() {
        guess("eve@example.com", 5);

        assertRefused("account_locked", () -> acme.signIn("eve@example.com"));
    }

    @Test
    void theRightPasswordLosesToALockThatCommitsFirst() {
        acme.set(Setting.LOCKOUT_MAX_ATTEMPTS, 1);
        acme.ledger.beforeNextCommit(() -> acme.signIn(ADA, "wrong"));

        assertRefused("account_locked", () -> acme.signIn(ADA));
    }

    @Test
    void anAdministratorLiftsALock() {
        guess(ADA, 5);
        acme.get(UserAdministration.class).unlock(acme.operator(), ada).block();

        assertThat(acme.signIn(ADA, PASSWORD)).isInstanceOf(SignInOutcome.Started.class);
        assertThat(acme.events(UserUnlocked.class)).hasSize(1);
    }

    private void guess(String name, int times) {
        for (int turn = 0; turn < times; turn++) {
            assertRefused(
                    "invalid_credentials", () -> acme.signIn(name, "wrong").orRefuse());
        }
    }
}
