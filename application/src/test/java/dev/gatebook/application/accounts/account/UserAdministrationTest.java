package dev.gatebook.application.accounts.account;

import static dev.gatebook.application.testing.InMemoryTenant.PASSWORD;
import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.membership.Memberships;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UserAdministrationTest {
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);
    private final UserAdministration users = acme.get(UserAdministration.class);

    @Test
    void enablingAUserBringsNoSessionBack() {
        SessionRecord session = acme.signIn(ADA).session();
        users.disable(acme.operator(), ada).block();
        users.enable(acme.operator(), ada).block();

        assertThat(acme.stateOf(session)).isEqualTo(SessionState.REVOKED);
        assertThat(acme.signIn(ADA, PASSWORD)).isInstanceOf(SignInOutcome.Started.class);
    }

    @Test
    void aNewPasswordEndsSessionsAndTheOldPassword() {
        SessionRecord session = acme.signIn(ADA).session();
        setPassword(acme.operator(), "another long password");

        assertThat(acme.stateOf(session)).isEqualTo(SessionState.REVOKED);
        assertRefused("invalid_credentials", () -> acme.signIn(ADA));
    }

    @Test
    void aPasswordInTheHistoryIsRefusedAndChangesNothing() {
        acme.set(Setting.PASSWORD_HISTORY, 1);
        setPassword(acme.operator(), "another long password");

        assertRefused("password_policy_violation", () -> setPassword(acme.operator(), PASSWORD));
        assertThat(acme.signIn(ADA, "another long password")).isInstanceOf(SignInOutcome.Started.class);
    }

    @Test
    void nobodyTakesOverAUserWhoHoldsMoreThanTheyDo() {
        acme.get(Memberships.class)
                .add(acme.operator(), acme.role("Auditor", "audit:read"), ada)
                .block();
        RequestContext helpDesk = acme.withScopes("users:write");

        assertRefused("insufficient_scope", () -> setPassword(helpDesk, "another long password"));
        assertRefused("insufficient_scope", () -> setEmail(helpDesk, "eve@example.com"));
        assertRefused("insufficient_scope", () -> users.unlock(helpDesk, ada).block());
        assertThat(setEmail(acme.withScopes("users:write audit:read"), "new@example.com")
                        .profile()
                        .email()
                        .value())
                .isEqualTo("new@example.com");
    }

    @Test
    void anEditCannotTakeAnotherUsersAddress() {
        acme.user("grace@example.com");

        assertRefused("user_exists", () -> setEmail(acme.operator(), "grace@example.com"));
    }

    private void setPassword(RequestContext caller, String password) {
        users.edit(
                        caller,
                        ada,
                        new Patch<>(NewUser.ofPerson(ADA, new Secret(password), null, null, null), Set.of("password")))
                .block();
    }

    private UserView setEmail(RequestContext caller, String email) {
        return users.edit(
                        caller,
                        ada,
                        new Patch<>(
                                NewUser.of(new ProfileForm(email, null, null, Map.of(), null, null)), Set.of("email")))
                .block();
    }
}
