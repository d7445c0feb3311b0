package dev.gatebook.application.oauth.token;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Surface;
import java.util.List;

/** A user who has signed in, and an application that asks for their tokens. */
public final class SignedInClient {
    public final InMemoryTenant acme = new InMemoryTenant();
    public final UserId user = acme.user("ada@example.com");
    public final SessionRecord session = acme.signIn("ada@example.com").session();
    public final Client client =
            acme.application("openid", "profile", "email", "phone", "offline_access", "users:read");

    public Grant grant(String scopes) {
        return new Grant(
                user,
                session.id(),
                client.id(),
                Surface.OAUTH,
                Scope.split(scopes),
                List.of(),
                session.authentication(),
                null,
                null);
    }

    public FamilyId newFamilyId() {
        return new FamilyId(acme.newId(FamilyId.PREFIX));
    }

    public TokenRequestContext requestBy(Client sender) {
        return new TokenRequestContext(acme.anonymous(), InMemoryTenant.HOSTED, sender, null);
    }

    /** The first tokens of a new family. */
    public Tokens tokens(String scopes) {
        return acme.get(TokenIssuer.class)
                .issue(
                        requestBy(client),
                        new TokenIssuer.NewFamily(
                                GrantType.AUTHORIZATION_CODE, newFamilyId(), grant(scopes), List.of(), null),
                        transaction -> {})
                .block();
    }

    public boolean isLive(Tokens tokens) {
        return acme.get(LiveGrants.class)
                .of(
                        acme.anonymous().tenant(),
                        ((AccessToken) tokens.claims()).holder().familyId())
                .hasElement()
                .block();
    }

    public static void assertGrantRefused(String code, Runnable request) {
        assertRefused(code, () -> {
            try {
                request.run();
            } catch (GrantRefused refused) {
                throw refused.refusal;
            }
        });
    }
}
