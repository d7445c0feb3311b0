package dev.gatebook.application.authentication.registration;

import static dev.gatebook.application.testing.InMemoryTenant.PASSWORD;
import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.accounts.account.UserDeletion;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.message.MailContent;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import dev.gatebook.domain.tenancy.settings.Setting;
import org.junit.jupiter.api.Test;

class UserRegistrationTest {
    private static final String GRACE = "grace@example.com";
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);

    @Test
    void anAddressBelongsToOneUserWhateverItsCase() {
        assertThat(assertRefused("user_exists", () -> acme.user("ADA@example.com"))
                        .field())
                .isEqualTo("email");
        assertRefused("user_exists", () -> signUp(ADA, PASSWORD));
    }

    @Test
    void ofTwoRequestsForOneAddressOnlyTheFirstToCommitMakesAUserOrAMail() {
        acme.ledger.beforeNextCommit(() -> acme.user(GRACE));

        assertRefused("user_exists", () -> signUp(GRACE, PASSWORD));
        assertThat(acme.events(UserCreated.class)).hasSize(2);
        assertThat(acme.events(SignedIn.class)).isEmpty();
        assertThat(acme.mailTo(GRACE)).hasSize(1);
    }

    @Test
    void aSignUpStartsASessionAndAsksToVerifyTheAddress() {
        UserId grace = signUp(GRACE, PASSWORD).session().userId();

        assertThat(acme.account(grace).emailVerified()).isFalse();
        assertThat(acme.mailTo(GRACE)).extracting(MailContent::kind).containsExactly(MessageKind.VERIFICATION);
    }

    @Test
    void aTenantCanCloseSignUp() {
        acme.set(Setting.SELF_SIGNUP, false);

        assertRefused("signup_disabled", () -> signUp(GRACE, PASSWORD));
    }

    @Test
    void aSignUpGivesNoSessionWhereAFactorIsRequired() {
        acme.set(Setting.MFA_REQUIRED, true);

        assertRefused("mfa_enrollment_required", () -> signUp(GRACE, PASSWORD));
        assertThat(acme.events(SignedIn.class)).isEmpty();
    }

    @Test
    void aShortOrCommonPasswordMakesNoUser() {
        assertRefused("password_policy_violation", () -> signUp(GRACE, "short"));
        assertRefused("password_policy_violation", () -> signUp(GRACE, "Password123"));
        assertThat(acme.events(UserCreated.class)).hasSize(1);
    }

    @Test
    void theLimitOnUsersHoldsForAdministratorsAndSignUpsAlike() {
        acme.set(Setting.MAX_USERS, 1);

        assertRefused("limit_reached", () -> acme.user(GRACE));
        assertRefused("limit_reached", () -> signUp(GRACE, PASSWORD));
    }

    @Test
    void theLastPlaceGoesToTheFirstToCommit() {
        acme.set(Setting.MAX_USERS, 2);
        acme.ledger.beforeNextCommit(() -> acme.user("quick@example.com"));

        assertRefused("limit_reached", () -> acme.user(GRACE));
    }

    @Test
    void aDeletionFreesAPlaceAndAName() {
        acme.set(Setting.MAX_USERS, 1);
        acme.get(UserDeletion.class)
                .delete(acme.operator(), ada, DeletionMode.NORMAL, null)
                .block();

        assertThat(acme.user(ADA)).isNotEqualTo(ada);
    }

    private SignInOutcome.Started signUp(String email, String password) {
        return acme.get(SelfSignUp.class)
                .signUp(acme.signInContext(), NewUser.ofPerson(email, new Secret(password), null, null, null))
                .block()
                .orRefuse();
    }
}
