package dev.gatebook.application.accounts.invitation;

import static dev.gatebook.application.testing.InMemoryTenant.PASSWORD;
import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.directory.invitation.InvitationAdministration;
import dev.gatebook.application.directory.membership.Memberships;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InvitationAcceptanceTest {
    private static final String GRACE = "grace@example.com";
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);
    private final RoleId admin = acme.role("Admin", "users:write audit:read");
    private final RoleId auditor = acme.role("Auditor", "audit:read");
    private final InvitationAcceptance acceptance = acme.get(InvitationAcceptance.class);

    @BeforeEach
    void makeAdaAnAdministrator() {
        acme.get(Memberships.class).add(acme.operator(), admin, ada).block();
    }

    @Test
    void acceptingMakesAVerifiedUserWithTheRolesEvenWhereSignUpIsClosed() {
        acme.set(Setting.SELF_SIGNUP, false);
        invite(auditor);
        Secret link = acme.tokenMailedTo(GRACE);

        Account grace = acme.account(accept(link));

        assertThat(grace.emailVerified()).isTrue();
        assertThat(grace.bundles()).containsExactly(auditor);
        assertRefused("invalid_link", () -> accept(link));
    }

    @Test
    void nobodyInvitesToARoleAboveTheirOwn() {
        assertRefused("insufficient_scope", () -> invite(acme.role("Keys", "api-keys:write")));
    }

    @Test
    void anInvitationIsGoodOnlyWhileItsInviterCouldStillMakeIt() {
        invite(auditor);
        acme.get(Memberships.class).remove(acme.operator(), admin, ada).block();

        assertRefused("invitation_not_valid", () -> accept(acme.tokenMailedTo(GRACE)));
    }

    @Test
    void aLinkEndsWithANewerOneOrWithItsTime() {
        invite(admin);
        Secret older = acme.tokenMailedTo(GRACE);
        invite(auditor);
        Secret newer = acme.tokenMailedTo(GRACE);
        assertRefused("invalid_link", () -> accept(older));

        acme.clock.skip(Duration.ofDays(7));
        assertRefused("invalid_link", () -> accept(newer));
    }

    @Test
    void anInvitationThatIsRevokedMeanwhileMakesNoUser() {
        InvitationId id = invite(auditor);
        Secret link = acme.tokenMailedTo(GRACE);
        acme.ledger.beforeNextCommit(() -> acme.get(InvitationAdministration.class)
                .revoke(acme.operator(), id)
                .block());

        assertRefused("invalid_link", () -> accept(link));
        assertThat(acme.events(UserCreated.class)).hasSize(1);
    }

    @Test
    void anExistingAccountAcceptsOnlyByItsOwnSignIn() {
        UserId grace = acme.user(GRACE);
        invite(auditor);
        Secret link = acme.tokenMailedTo(GRACE);
        InvitationAcceptance.ValidInvitation open =
                acceptance.open(acme.anonymous(), link).block();
        assertRefused("user_exists", () -> accept(link));
        assertRefused(
                "wrong_account",
                () -> acceptance
                        .asSignedIn(acme.anonymous(), open, acme.signIn(ADA).session())
                        .block());

        acceptance
                .asSignedIn(acme.anonymous(), open, acme.signIn(GRACE).session())
                .block();
        assertThat(acme.account(grace).bundles()).containsExactly(auditor);
    }

    private InvitationId invite(RoleId role) {
        RequestContext asAda =
                acme.as(new Caller(Actor.user(ada), Scope.split("users:write audit:read"), null, null, null, null));
        return acme.get(InvitationAdministration.class)
                .invite(asAda, new InvitationAdministration.NewInvitation(GRACE, List.of(role.value())))
                .block()
                .id();
    }

    private UserId accept(Secret link) {
        return acceptance
                .open(acme.anonymous(), link)
                .flatMap(open -> acceptance.asNewUser(acme.signInContext(), open, null, new Secret(PASSWORD)))
                .block()
                .orRefuse()
                .session()
                .userId();
    }
}
