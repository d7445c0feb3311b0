package dev.gatebook.application.oauth.codegrant;

import static dev.gatebook.application.oauth.token.SignedInClient.assertGrantRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.oauth.authorization.AuthorizationCode;
import dev.gatebook.application.oauth.token.SignedInClient;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.application.testing.Samples;
import dev.gatebook.domain.authentication.session.EndSession;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CodeGrantTest {
    private static final String CHALLENGE = "challenge";

    private final SignedInClient app = new SignedInClient();
    private final InMemoryTenant acme = app.acme;
    private final Secret code = code("openid offline_access", CHALLENGE);

    @Test
    void aSecondUseEndsWhatTheFirstGaveEvenAfterTheCodeHasExpired() {
        Tokens tokens = redeem(code);
        assertThat(app.isLive(tokens)).isTrue();
        acme.clock.skip(Duration.ofMinutes(5));

        assertGrantRefused("invalid_grant", () -> redeem(code));
        assertThat(app.isLive(tokens)).isFalse();
    }

    @Test
    void ofTwoRedemptionsAtOnceNeitherKeepsItsTokens() {
        List<Tokens> winner = new ArrayList<>();
        acme.ledger.beforeNextCommit(() -> winner.add(redeem(code)));

        assertGrantRefused("invalid_grant", () -> redeem(code));
        assertThat(app.isLive(winner.get(0))).isFalse();
    }

    @Test
    void aCodeLastsOneMinute() {
        Secret late = code("openid", CHALLENGE);
        acme.clock.skip(Duration.ofSeconds(59));
        assertThat(app.isLive(redeem(code))).isTrue();

        acme.clock.skip(Duration.ofSeconds(1));
        assertGrantRefused("invalid_grant", () -> redeem(late));
    }

    @Test
    void aCodeIsBoundToItsApplicationRedirectUriAndChallenge() {
        assertGrantRefused("invalid_grant", () -> redeem(acme.application(), code, Samples.CALLBACK, CHALLENGE));
        assertGrantRefused("invalid_grant", () -> redeem(app.client, code, Samples.CALLBACK + "/other", CHALLENGE));
        assertGrantRefused("invalid_grant", () -> redeem(app.client, code, null, CHALLENGE));
        assertGrantRefused("invalid_grant", () -> redeem(app.client, code, Samples.CALLBACK, "other"));
        assertGrantRefused("invalid_grant", () -> redeem(app.client, code, Samples.CALLBACK, null));

        assertThat(app.isLive(redeem(code))).isTrue();
    }

    @Test
    void aVerifierForACodeWithoutAChallengeIsRefused() {
        assertGrantRefused("invalid_grant", () -> redeem(code("openid", null)));
    }

    @Test
    void onlyOfflineAccessGivesARefreshTokenAndOnlyOpenIdAnIdToken() {
        Tokens plain = redeem(code("email", CHALLENGE));
        Tokens full = redeem(code);

        assertThat(plain).extracting(Tokens::refresh, Tokens::idToken).containsOnlyNulls();
        assertThat(full).extracting(Tokens::refresh, Tokens::idToken).doesNotContainNull();
    }

    @Test
    void aScopeThatTheApplicationIsNotAllowedIsLeftOut() {
        assertThat(redeem(code("openid me:read", CHALLENGE)).claims().scopes()).containsExactly(Scope.OPENID);
    }

    @Test
    void afterASignOutNotEvenAnOfflineFamilyStarts() {
        acme.send(new EndSession(app.session.id(), SessionState.SIGNED_OUT));

        assertGrantRefused("invalid_grant", () -> redeem(code));
    }

    private Secret code(String scopes, String challenge) {
        AuthorizationCode issued = new AuthorizationCode(
                app.newFamilyId(),
                app.grant(scopes),
                Samples.CALLBACK,
                challenge,
                null,
                acme.clock.instant().plus(AuthorizationCode.LIFETIME));
        RequestContext context = acme.anonymous();
        return acme.ledger
                .write(
                        context.origin(),
                        transaction -> issued.keep(transaction, context.tenant(), new SecretGenerator()))
                .block();
    }

    private Tokens redeem(Secret presented) {
        return redeem(app.client, presented, Samples.CALLBACK, CHALLENGE);
    }

    private Tokens redeem(Client sender, Secret presented, String redirectUri, String challenge) {
        return acme.get(CodeGrant.class)
                .handle(app.requestBy(sender), new CodeGrantRequest(presented, redirectUri, challenge, List.of()))
                .block();
    }
}
