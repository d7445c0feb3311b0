package dev.gatebook.domain.protection.flow;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ActionPipelineTest {
    private static final TenantId TENANT = new TenantId("tnt_1");
    private static final ActionId A = new ActionId("act_a");
    private static final ActionId B = new ActionId("act_b");
    private static final VaultRef SECRET = new VaultRef("vsc_1");
    private static final FlowSlot TOKEN = FlowSlot.PRE_TOKEN;
    private static final FlowSlot LOOKUP = FlowSlot.USER_LOOKUP;
    private static final ActionDefinition SECURE = http("https://example.com/hook");
    private static final ActionDefinition CLEAR = http("http://example.com/hook");
    private static final Action DRAFT = new Action(A, SECURE, null, 0, SECRET);
    private static final Action LIVE = live(A, SECURE);
    private static final Action EDITED = new Action(A, CLEAR, SECURE, 1, SECRET);

    private final AggregateScenario pipeline = new AggregateScenario(ActionPipeline.class);

    @Test
    void aNewActionIsAnUnpublishedDraft() {
        pipeline.given()
                .when(new ActionPipelineCommand.Create(TENANT, A, SECURE, SECRET))
                .records(created(DRAFT))
                .answers(DRAFT);
    }

    @Test
    void aTenantHasAtMostAHundredActions() {
        List<Object> others = IntStream.range(0, 99)
                .mapToObj(n -> created(live(new ActionId("act_" + n), SECURE)))
                .toList();
        pipeline.given(others)
                .when(new ActionPipelineCommand.Create(TENANT, A, SECURE, SECRET))
                .records(created(DRAFT));
        pipeline.given(others, created(DRAFT))
                .when(new ActionPipelineCommand.Create(TENANT, B, SECURE, SECRET))
                .refuses("too_many_actions");
    }

    @Test
    void anEditChangesOnlyTheDraft() {
        pipeline.given(created(LIVE), attached(TOKEN, A))
                .when(pointAt(CLEAR, Clearance.SCOPED))
                .records(new ActionPipelineEvent.Updated(EDITED, SECURE, List.of(TOKEN)))
                .answers(EDITED);
    }

    @Test
    void anEditThatChangesNothingRecordsNothing() {
        pipeline.given(created(LIVE))
                .when(pointAt(SECURE, Clearance.SCOPED))
                .recordsNothing()
                .answers(LIVE);
    }

    @Test
    void theKindCannotChange() {
        Patch<ActionForm> patch =
                new Patch<>(new ActionForm(null, "expression", null, null, null, null), Set.of("kind"));
        pipeline.given(created(LIVE))
                .when(new ActionPipelineCommand.Edit(TENANT, A, patch, Clearance.OPERATOR))
                .refuses("validation_failed", "kind");
    }

    @Test
    void eachPublicationIsANewVersion() {
        Action second = new Action(A, CLEAR, CLEAR, 2, SECRET);
        pipeline.given(created(DRAFT))
                .when(publish(Clearance.SCOPED))
                .records(new ActionPipelineEvent.Published(LIVE))
                .answers(LIVE);
        pipeline.given(created(EDITED))
                .when(publish(Clearance.SCOPED))
                .records(new ActionPipelineEvent.Published(second))
                .answers(second);
    }

    @Test
    void publishingAnUnchangedDraftRecordsNothing() {
        pipeline.given(created(DRAFT), new ActionPipelineEvent.Published(LIVE))
                .when(publish(Clearance.SCOPED))
                .recordsNothing()
                .answers(LIVE);
    }

    @Test
    void aTrialRecordsNothing() {
        pipeline.given(created(EDITED))
                .when(new ActionPipelineCommand.Try(TENANT, A, Clearance.SCOPED))
                .recordsNothing()
                .answers(EDITED);
    }

    @Test
    void touchingALookupActionNeedsEveryScope() {
        for (Object command : commandsBy(Clearance.SCOPED)) {
            pipeline.given(created(LIVE), attached(LOOKUP, A)).when(command).refuses("insufficient_scope");
        }
        for (Object command : commandsBy(Clearance.EVERY_SCOPE)) {
            pipeline.given(created(LIVE), attached(LOOKUP, A))
                    .when(command)
                    .recordsNothing()
                    .answers(LIVE);
        }
    }

    @Test
    void arrangingTheLookupNeedsEveryScope() {
        pipeline.given(created(LIVE)).when(arrange(LOOKUP, Clearance.SCOPED, A)).refuses("insufficient_scope");
        pipeline.given(created(LIVE), attached(LOOKUP, A))
                .when(arrange(LOOKUP, Clearance.SCOPED))
                .refuses("insufficient_scope");
        pipeline.given(created(LIVE))
                .when(arrange(LOOKUP, Clearance.EVERY_SCOPE, A))
                .records(attached(LOOKUP, A));
    }

    @Test
    void aLookupNeverSendsPasswordsInTheClear() {
        pipeline.given(created(live(A, CLEAR)))
                .when(arrange(LOOKUP, Clearance.OPERATOR, A))
                .refuses("validation_failed", "actions");
        pipeline.given(created(EDITED), attached(LOOKUP, A))
                .when(publish(Clearance.OPERATOR))
                .refuses("validation_failed", "actions");
    }

    @Test
    void aLookupIsJudgedByItsPublishedVersion() {
        pipeline.given(created(new Action(A, SECURE, CLEAR, 1, SECRET)))
                .when(arrange(LOOKUP, Clearance.OPERATOR, A))
                .refuses("validation_failed", "actions");
    }

    @Test
    void anExpressionIsNoLookup() {
        ActionDefinition expression =
                new ActionDefinition("Rule", ActionDefinition.Kind.EXPRESSION, "true", null, null, false);
        pipeline.given(created(live(A, expression)))
                .when(arrange(LOOKUP, Clearance.OPERATOR, A))
                .refuses("validation_failed", "actions");
    }

    @Test
    void aFlowTakesOnlyPublishedActionsOfItsTenant() {
        pipeline.given(created(DRAFT))
                .when(arrange(TOKEN, Clearance.SCOPED, A))
                .refuses("action_not_published", "actions");
        pipeline.given(created(LIVE)).when(arrange(TOKEN, Clearance.SCOPED, B)).refuses("validation_failed", "actions");
    }

    @Test
    void anExchangeOfActionsDetachesAndThenAttaches() {
        pipeline.given(created(LIVE), created(live(B, CLEAR)), attached(TOKEN, A))
                .when(arrange(TOKEN, Clearance.SCOPED, B))
                .records(new ActionPipelineEvent.Detached(TOKEN, A, List.of(B)), attached(TOKEN, B));
    }

    @Test
    void theSameActionsInAnotherOrderAreReordered() {
        pipeline.given(
                        created(LIVE),
                        created(live(B, SECURE)),
                        new ActionPipelineEvent.Attached(TOKEN, B, List.of(A, B)))
                .when(arrange(TOKEN, Clearance.SCOPED, B, A))
                .records(new ActionPipelineEvent.Reordered(TOKEN, List.of(B, A)));
    }

    @Test
    void theSameArrangementRecordsNothing() {
        pipeline.given(created(LIVE), attached(TOKEN, A))
                .when(arrange(TOKEN, Clearance.SCOPED, A))
                .recordsNothing();
        pipeline.given().when(arrange(TOKEN, Clearance.SCOPED)).recordsNothing();
    }

    @Test
    void anActionIsDeletedOnlyOutsideEveryFlow() {
        pipeline.given(created(LIVE), attached(TOKEN, A))
                .when(new ActionPipelineCommand.Delete(TENANT, A))
                .refuses("action_in_use");
        pipeline.given(created(LIVE), attached(TOKEN, A), new ActionPipelineEvent.Detached(TOKEN, A, List.of()))
                .when(new ActionPipelineCommand.Delete(TENANT, A))
                .records(new ActionPipelineEvent.Deleted(A, "Hook"))
                .answers(LIVE);
    }

    @Test
    void aDeletedOrUnknownActionIsNotFound() {
        for (List<?> history : List.of(List.of(), List.of(created(LIVE), new ActionPipelineEvent.Deleted(A, "Hook")))) {
            commandsBy(Clearance.OPERATOR)
                    .forEach(command -> pipeline.given(history).when(command).refuses("action_not_found"));
            pipeline.given(history)
                    .when(new ActionPipelineCommand.Delete(TENANT, A))
                    .refuses("action_not_found");
        }
    }

    private static List<Object> commandsBy(Clearance clearance) {
        return List.of(
                pointAt(SECURE, clearance), publish(clearance), new ActionPipelineCommand.Try(TENANT, A, clearance));
    }

    private static ActionDefinition http(String url) {
        return new ActionDefinition("Hook", ActionDefinition.Kind.HTTP, null, new HttpUrl(url), 2000, false);
    }

    private static Action live(ActionId id, ActionDefinition definition) {
        return new Action(id, definition, definition, 1, SECRET);
    }

    private static Object created(Action action) {
        return new ActionPipelineEvent.Created(TENANT, action);
    }

    private static Object attached(FlowSlot slot, ActionId action) {
        return new ActionPipelineEvent.Attached(slot, action, List.of(action));
    }

    private static Object pointAt(ActionDefinition target, Clearance clearance) {
        ActionForm form = new ActionForm(null, null, null, target.url().value(), null, null);
        return new ActionPipelineCommand.Edit(TENANT, A, new Patch<>(form, Set.of("url")), clearance);
    }

    private static Object publish(Clearance clearance) {
        return new ActionPipelineCommand.Publish(TENANT, A, clearance);
    }

    private static Object arrange(FlowSlot slot, Clearance clearance, ActionId... actions) {
        return new ActionPipelineCommand.Arrange(TENANT, slot, List.of(actions), clearance);
    }
}
