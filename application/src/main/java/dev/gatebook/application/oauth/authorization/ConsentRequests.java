package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.directory.membership.EffectiveScopes;
import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.List;
import reactor.core.publisher.Mono;

/** Works out what a signed-in user can grant, and puts it into words. */
@ApplicationService
public final class ConsentRequests {
    private final Users users;
    private final EffectiveScopes effectiveScopes;
    private final ScopeCatalog catalog;

    public ConsentRequests(Users users, EffectiveScopes effectiveScopes, ScopeCatalog catalog) {
        this.users = users;
        this.effectiveScopes = effectiveScopes;
        this.catalog = catalog;
    }

    public Mono<ConsentRequest> to(TenantId tenant, Client client, SessionRecord session, List<Scope> requested) {
        ApplicationConfig config = client.config();
        return users.account(tenant, session.userId())
                .single()
                .flatMap(account -> effectiveScopes.scopesOf(tenant, account).map(held -> {
                    List<Scope> shown = config.scopesForUser(requested, held);
                    return new ConsentRequest(
                            client,
                            account,
                            session,
                            shown,
                            config.firstParty() ? config.scopesToAsk(requested) : shown);
                }));
    }

    public Mono<ConsentPrompt> question(TenantId tenant, ConsentRequest consentRequest) {
        return catalog.describe(tenant, consentRequest.shown())
                .map(scopes -> new ConsentPrompt(
                        consentRequest.client().config().name(),
                        consentRequest.account().name().value(),
                        scopes));
    }
}
