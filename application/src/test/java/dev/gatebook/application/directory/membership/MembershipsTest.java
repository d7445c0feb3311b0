package dev.gatebook.application.directory.membership;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.accounts.account.UserDeletion;
import dev.gatebook.application.shared.bulk.Bulk;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.directory.role.DeleteRole;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.user.DeletionMode;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import org.junit.jupiter.api.Test;

class MembershipsTest {
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);
    private final RoleId auditor = acme.role("Auditor", "audit:read");
    private final Memberships memberships = acme.get(Memberships.class);

    @Test
    void aRoleGivesItsScopesUntilItIsTakenAway() {
        add();
        assertThat(scopes()).contains("audit:read");

        assertThat(memberships.remove(acme.operator(), auditor, ada).block()).isTrue();
        assertThat(scopes()).doesNotContain("audit:read");
    }

    @Test
    void aDeletedRoleGivesNothing() {
        add();
        acme.send(new DeleteRole(auditor));

        assertThat(scopes()).doesNotContain("audit:read");
    }

    @Test
    void givingARoleTwiceIsRecordedOnceEvenInARace() {
        acme.ledger.beforeNextCommit(this::add);

        assertThat(add()).isFalse();
        assertThat(add()).isFalse();
        assertThat(acme.events(RoleAssigned.class)).hasSize(1);
    }

    @Test
    void nobodyHandsOutAManagementScopeThatTheyLack() {
        assertRefused(
                "insufficient_scope",
                () -> memberships
                        .add(acme.withScopes("roles:write"), auditor, ada)
                        .block());
        assertThat(memberships
                        .add(acme.withScopes("roles:write audit:read"), auditor, ada)
                        .block())
                .isTrue();
    }

    @Test
    void aRoleThatIsDeletedMeanwhileIsNotGiven() {
        acme.ledger.beforeNextCommit(() -> acme.send(new DeleteRole(auditor)));

        assertRefused("role_not_found", this::add);
    }

    @Test
    void aUserWhoIsDeletedMeanwhileGetsNoRole() {
        acme.ledger.beforeNextCommit(() -> acme.get(UserDeletion.class)
                .delete(acme.operator(), ada, DeletionMode.NORMAL, null)
                .block());

        assertRefused("user_not_found", this::add);
    }

    @Test
    void eachUserOfABulkChangeSucceedsOrFailsAlone() {
        add();
        List<String> ids = List.of(
                ada.value(),
                acme.newId(UserId.PREFIX),
                acme.user("grace@example.com").value());

        assertThat(memberships.addAll(acme.operator(), auditor, ids).block())
                .extracting(Bulk.Result::status)
                .containsExactly("already_member", "error", "succeeded");
    }

    private boolean add() {
        return memberships.add(acme.operator(), auditor, ada).block();
    }

    private List<String> scopes() {
        return acme.get(EffectiveScopes.class).scopesOf(acme.id, acme.account(ada)).block().stream()
                .map(Scope::value)
                .toList();
    }
}
