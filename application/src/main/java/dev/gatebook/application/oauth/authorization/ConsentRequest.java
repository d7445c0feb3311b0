package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.value.Surface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user can grant an application.
 *
 * @param shown the scopes that a token would carry now
 * @param granted the scopes of the grant. A first party's may include some that the user comes to hold later.
 */
public record ConsentRequest(
        Client client, Account account, SessionRecord session, List<Scope> shown, List<Scope> granted) {
    public Grant grant(Surface surface, List<String> resources, @Nullable Thumbprint key) {
        return new Grant(
                account.id(),
                session.id(),
                client.id(),
                surface,
                granted,
                resources,
                session.authentication(),
                key,
                null);
    }

    public ConsentRequest limitedTo(List<Scope> scopes) {
        List<Scope> both = client.config().scopesForUser(shown, scopes);
        return new ConsentRequest(client, account, session, both, both);
    }
}
