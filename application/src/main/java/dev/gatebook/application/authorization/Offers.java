package dev.gatebook.application.authorization;

import dev.gatebook.application.client.Client;
import dev.gatebook.application.membership.Holdings;
import dev.gatebook.application.scope.ScopeCatalog;
import dev.gatebook.application.session.SessionRecord;
import dev.gatebook.application.user.Users;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.client.ApplicationConfig;
import dev.gatebook.domain.shared.TenantId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Works out what a signed-in user can grant, and puts it into words. */
public final class Offers {
    private final Users users;
    private final Holdings holdings;
    private final ScopeCatalog catalog;

    public Offers(Users users, Holdings holdings, ScopeCatalog catalog) {
        this.users = users;
        this.holdings = holdings;
        this.catalog = catalog;
    }

    public Mono<Offer> to(TenantId tenant, Client client, SessionRecord session, List<Scope> requested) {
        ApplicationConfig config = client.config();
        return users.account(tenant, session.userId())
                .single()
                .flatMap(account -> holdings.scopesOf(tenant, account).map(held -> {
                    List<Scope> shown = config.scopesForUser(requested, held);
                    return new Offer(
                            client,
                            account,
                            session,
                            shown,
                            config.firstParty() ? config.scopesToAsk(requested) : shown);
                }));
    }

    public Mono<Question> question(TenantId tenant, Offer offer) {
        return catalog.describe(tenant, offer.shown())
                .map(scopes -> new Question(
                        offer.client().config().name(), offer.account().name().value(), scopes));
    }
}
