package dev.gatebook.application.oauth.token;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.protection.flow.ActionContext;
import dev.gatebook.application.protection.flow.FlowResult;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.oauth.token.TokenFacts;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.access.Scope;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Puts each access token to the tenant's {@code pre_token} flow. */
@ApplicationService
public final class PreTokenFlow {

    /** The token as the flow leaves it. It must be settled before it is signed. */
    public record Shaped(AccessToken token, @Nullable FlowResult run) {

        public AccessToken settle(LedgerTransaction transaction) {
            if (run != null) {
                run.requirePassed(transaction, token.userId());
                if (!run.isQuiet()) {
                    run.record(transaction, token.userId());
                }
            }
            return token;
        }
    }

    private final Flows flows;

    public PreTokenFlow(Flows flows) {
        this.flows = flows;
    }

    public Shaped shape(
            LedgerTransaction transaction,
            TokenRequestContext tokenContext,
            GrantType grant,
            AccessToken token,
            @Nullable Account account) {
        if (!PublishedFlows.runs(tokenContext.tenant(), FlowSlot.PRE_TOKEN)) {
            return new Shaped(token, null);
        }
        TokenFacts facts = token.facts();
        Map<String, Object> details = Map.of(
                "grant_type",
                grant.value(),
                "scopes",
                facts.scopes().stream().map(Scope::value).toList(),
                "audience",
                facts.audience(),
                "actors",
                token.actors());
        FlowResult run = flows.run(
                transaction,
                new ActionContext(
                        FlowSlot.PRE_TOKEN,
                        tokenContext.context(),
                        tokenContext.surface(),
                        tokenContext.client(),
                        account,
                        null,
                        token.holder() == null ? null : token.holder().authentication(),
                        details,
                        token.more().keySet()));
        return new Shaped(token.shapedBy(run.results(), run.claims()), run);
    }
}
