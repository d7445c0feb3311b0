package dev.gatebook.application.authentication.signin;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.protection.flow.ActionContext;
import dev.gatebook.application.protection.flow.FlowResult;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.protection.threat.Threats;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.authentication.signin.SignInFailure;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.protection.threat.ThreatFeed;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a tenant's threat feeds and its flow {@code post_sign_in} say about someone who has proved who they are. */
@ApplicationService
final class SignInRules {

    record Verdict(SignInOutcome.@Nullable Failed refused, boolean requiresMfa) {}

    private final Threats threats;
    private final Flows flows;

    SignInRules(Threats threats, Flows flows) {
        this.threats = threats;
        this.flows = flows;
    }

    Verdict on(LedgerTransaction transaction, SignInContext signInContext, Account account, Authentication proven) {
        boolean distrusted = false;
        for (ThreatFeed feed : threats.listing(transaction, signInContext.context())) {
            if (feed.response() == ThreatFeed.Response.BLOCK) {
                transaction.record(Threats.hit(feed, account.id()));
                return new Verdict(
                        ClaimedIdentity.of(signInContext, account).fail(transaction, SignInFailure.ADDRESS_BLOCKED),
                        false);
            }
            if (feed.response() == ThreatFeed.Response.MFA && proven.acr() != Authentication.Level.AAL2) {
                transaction.record(Threats.hit(feed, account.id()));
                distrusted = true;
            }
        }
        if (!PublishedFlows.runs(signInContext.tenant(), FlowSlot.POST_SIGN_IN)) {
            return new Verdict(null, distrusted);
        }
        FlowResult run = flows.run(
                transaction,
                new ActionContext(
                        FlowSlot.POST_SIGN_IN,
                        signInContext.context(),
                        signInContext.surface(),
                        signInContext.client(),
                        account,
                        null,
                        proven,
                        Map.of(ActionContext.SINGLE_SIGN_ON, false),
                        Set.of()));
        run.record(transaction, account.id());
        Refusal refusal = run.refusal();
        if (refusal == null) {
            if (!run.requiresMfa() || proven.acr() == Authentication.Level.AAL2) {
                signInContext
                        .context()
                        .request()
                        .report()
                        .passedRules()
                        .set(new SingleSignOnRules.Passed(signInContext.client().id(), account.id()));
            }
            return new Verdict(null, distrusted || run.requiresMfa());
        }
        ClaimedIdentity.of(signInContext, account).fail(transaction, SignInFailure.ACCESS_DENIED);
        return new Verdict(new SignInOutcome.Failed(refusal, null), false);
    }
}
