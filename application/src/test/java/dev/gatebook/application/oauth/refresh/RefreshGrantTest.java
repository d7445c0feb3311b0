package dev.gatebook.application.oauth.refresh;

import static dev.gatebook.application.oauth.token.SignedInClient.assertGrantRefused;
import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.oauth.token.SignedInClient;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.application.testing.Samples;
import dev.gatebook.domain.authentication.session.EndSession;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.clients.client.ApplicationTransition;
import dev.gatebook.domain.clients.client.ChangeLifecycle;
import dev.gatebook.domain.directory.role.DeleteRole;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.role.RoleRemoved;
import dev.gatebook.domain.directory.user.ChangeUserState;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.oauth.token.TokenRefreshed;
import dev.gatebook.domain.oauth.token.TokenReuseDetected;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RefreshGrantTest {
    private final SignedInClient app = new SignedInClient();
    private final InMemoryTenant acme = app.acme;
    private final Tokens first = app.tokens("openid email offline_access");

    @Test
    void eachRefreshGivesANewTokenOfTheSameSession() {
        Tokens second = refresh(first);

        assertThat(second.refresh().token()).isNotEqualTo(first.refresh().token());
        assertThat(refresh(second).claims().sessionId()).isEqualTo(app.session.id());
    }

    @Test
    void reuseOfAnyOlderTokenEndsItsFamilyAndNoOther() {
        Tokens sibling = app.tokens("openid offline_access");
        Tokens latest = refresh(refresh(first));

        assertGrantRefused("invalid_grant", () -> refresh(first));

        assertGrantRefused("invalid_grant", () -> refresh(latest));
        assertThat(app.isLive(latest)).isFalse();
        assertThat(app.isLive(refresh(sibling))).isTrue();
        assertThat(acme.events(TokenReuseDetected.class)).hasSize(1);
    }

    @Test
    void theLoserOfARaceCountsAsAReuse() {
        acme.ledger.beforeNextCommit(() -> refresh(first));

        assertGrantRefused("invalid_grant", () -> refresh(first));
        assertThat(acme.events(TokenRefreshed.class)).hasSize(1);
        assertThat(app.isLive(first)).isFalse();
    }

    @Test
    void aMadeUpTokenOrAnotherApplicationCannotEndAFamily() {
        String[] parts = first.refresh().token().value().split("\\.", 3);
        refresh(first);

        assertGrantRefused(
                "invalid_grant",
                () -> refresh(app.client, new Secret(parts[0] + "." + "A".repeat(43) + "." + parts[2]), List.of()));
        assertGrantRefused("invalid_grant", () -> refresh(app.client, new Secret(parts[0]), List.of()));
        assertGrantRefused(
                "invalid_grant",
                () -> refresh(acme.application(), first.refresh().token(), List.of()));
        assertThat(app.isLive(first)).isTrue();
    }

    @Test
    void aRefreshMayNarrowTheScopeButNotWidenIt() {
        assertGrantRefused(
                "invalid_scope", () -> refresh(app.client, first.refresh().token(), Scope.split("openid phone")));

        Tokens narrow = refresh(app.client, first.refresh().token(), List.of(Scope.EMAIL));

        assertThat(narrow.claims().scopes()).containsExactly(Scope.EMAIL);
        assertThat(narrow.idToken()).isNull();
        assertThat(refresh(narrow).claims().scopes()).isEqualTo(first.claims().scopes());
    }

    @Test
    void anUnusedTokenExpiresAndThatIsNoReuse() {
        acme.clock.skip(Duration.ofDays(14).minusSeconds(1));
        Tokens second = refresh(first);
        acme.clock.skip(Duration.ofDays(14));

        assertGrantRefused("invalid_grant", () -> refresh(second));
        assertThat(acme.events(TokenReuseDetected.class)).isEmpty();
    }

    @Test
    void anOfflineFamilyOutlivesASignOutAndNotARevocation() {
        Tokens online = app.tokens("openid");
        acme.send(new EndSession(app.session.id(), SessionState.SIGNED_OUT));
        Tokens second = refresh(first);
        assertThat(app.isLive(online)).isFalse();

        acme.send(new EndSession(app.session.id(), SessionState.REVOKED));
        assertGrantRefused("invalid_grant", () -> refresh(second));
    }

    @Test
    void aLockedAccountStillRefreshes() {
        acme.set(Setting.LOCKOUT_MAX_ATTEMPTS, 1);
        acme.signIn("ada@example.com", "wrong");
        assertRefused("account_locked", () -> acme.signIn("ada@example.com"));

        assertThat(app.isLive(refresh(first))).isTrue();
    }

    @Test
    void aSessionThatIsRevokedMeanwhileGivesNoToken() {
        assertOvertakenBy("invalid_grant", new EndSession(app.session.id(), SessionState.REVOKED));
    }

    @Test
    void aUserWhoIsDisabledMeanwhileGetsNoToken() {
        assertOvertakenBy("invalid_grant", new ChangeUserState(app.user, UserState.DISABLED));
    }

    @Test
    void anApplicationThatIsDisabledMeanwhileGetsNoToken() {
        assertOvertakenBy(
                "invalid_client",
                new ChangeLifecycle(app.client.id(), ApplicationTransition.DISABLE, Samples.EVERY_SCOPE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"removed", "deleted"})
    void aRefreshThatRacesTheLossOfARoleGetsNoneOfItsScopes(String loss) {
        RoleId role = acme.role("Reader", "users:read");
        acme.write(transaction -> transaction.record(new RoleAssigned(app.user, role, "Reader", null)));
        Tokens reading = refresh(app.tokens("openid offline_access users:read"));
        assertThat(reading.claims().scopes()).contains(new Scope("users:read"));
        acme.ledger.beforeNextCommit(() -> acme.write(transaction -> {
            if (loss.equals("deleted")) {
                transaction.send(new DeleteRole(role));
            } else {
                transaction.record(new RoleRemoved(app.user, role, "Reader"));
            }
        }));

        assertThat(refresh(reading).claims().scopes()).containsExactly(Scope.OPENID, Scope.OFFLINE_ACCESS);
        assertThat(acme.events(TokenReuseDetected.class)).isEmpty();
    }

    @Test
    void aFirstTokenThatRacesTheLossOfARoleGetsNoneOfItsScopes() {
        RoleId role = acme.role("Reader", "users:read");
        acme.write(transaction -> transaction.record(new RoleAssigned(app.user, role, "Reader", null)));
        acme.ledger.beforeNextCommit(() -> acme.send(new DeleteRole(role)));

        assertThat(app.tokens("openid users:read").claims().scopes()).containsExactly(Scope.OPENID);
    }

    private void assertOvertakenBy(String code, Command otherRequest) {
        acme.ledger.beforeNextCommit(() -> acme.send(otherRequest));
        assertGrantRefused(code, () -> refresh(first));
        assertThat(acme.events(TokenRefreshed.class)).isEmpty();
    }

    private Tokens refresh(Tokens tokens) {
        return refresh(app.client, tokens.refresh().token(), List.of());
    }

    private Tokens refresh(Client sender, Secret token, List<Scope> scopes) {
        return acme.get(RefreshGrant.class)
                .handle(app.requestBy(sender), new RefreshGrantRequest(token, scopes, List.of()))
                .block();
    }
}
