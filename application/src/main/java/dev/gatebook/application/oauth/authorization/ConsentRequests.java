package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Works out what a signed-in user can grant, and puts it into words. */
public final class ConsentRequests {
    private final Users users;
    private final EffectiveScopes holdings;
    private final ScopeCatalog catalog;

    public ConsentRequests(Users users, EffectiveScopes holdings, ScopeCatalog catalog) {
        this.users = users;
        this.holdings = holdings;
        this.catalog = catalog;
    }

    public Mono<ConsentRequest> to(TenantId tenant, Client client, SessionRecord session, List<Scope> requested) {
        ApplicationConfig config = client.config();
        return users.account(tenant, session.userId())
                .single()
                .flatMap(account -> holdings.scopesOf(tenant, account).map(held -> {
                    List<Scope> shown = config.scopesForUser(requested, held);
                    return new ConsentRequest(
                            client,
                            account,
                            session,
                            shown,
                            config.firstParty() ? config.scopesToAsk(requested) : shown);
                }));
    }

    public Mono<ConsentPrompt> question(TenantId tenant, ConsentRequest offer) {
        return catalog.describe(tenant, offer.shown())
                .map(scopes -> new ConsentPrompt(
                        offer.client().config().name(), offer.account().name().value(), scopes));
    }
}
