package dev.gatebook.domain.audit.subscription;

import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import org.junit.jupiter.api.Test;

class SubscriptionTest {
    private static final SubscriptionId HOOK = new SubscriptionId("whk_1");
    private static final SubscriptionId SINK = new SubscriptionId("dst_1");
    private static final VaultRef SECRET = new VaultRef("vsc_1");
    private static final SubscriptionTerms HOOK_ON = terms(DeliveryChannel.WEBHOOK, "Users", true);
    private static final SubscriptionTerms HOOK_OFF = terms(DeliveryChannel.WEBHOOK, "Users", false);
    private static final SubscriptionTerms SINK_ON = terms(DeliveryChannel.HTTP, "Users", true);
    private static final SubscriptionTerms SINK_OFF = terms(DeliveryChannel.HTTP, "Users", false);
    private static final WebhookCreated WEBHOOK = new WebhookCreated(HOOK, HOOK_ON, SECRET);
    private static final DestinationCreated DESTINATION = new DestinationCreated(SINK, SINK_ON, SECRET);
    private static final DestinationDisabled DISABLED = new DestinationDisabled(SINK, SINK_ON, SINK_OFF);

    private final AggregateScenario subscription = new AggregateScenario(Subscription.class);

    @Test
    void theIdDecidesBetweenAWebhookAndADestination() {
        subscription.given().when(new Subscribe(HOOK, HOOK_ON, SECRET)).records(WEBHOOK);
        subscription.given().when(new Subscribe(SINK, SINK_ON, SECRET)).records(DESTINATION);
    }

    @Test
    void readingAnswersTheLatestTerms() {
        subscription
                .given(DESTINATION, DISABLED)
                .when(new ReadTerms(SINK))
                .recordsNothing()
                .answers(SINK_OFF);
    }

    @Test
    void theSameTermsRecordNothing() {
        subscription.given(WEBHOOK).when(new ChangeTerms(HOOK, HOOK_ON)).recordsNothing();
        subscription.given(DESTINATION).when(new ChangeTerms(SINK, SINK_ON)).recordsNothing();
    }

    @Test
    void disablingAWebhookIsAnUpdate() {
        subscription
                .given(WEBHOOK)
                .when(new ChangeTerms(HOOK, HOOK_OFF))
                .records(new WebhookUpdated(HOOK, HOOK_ON, HOOK_OFF));
    }

    @Test
    void disablingADestinationHasAnEventOfItsOwn() {
        subscription.given(DESTINATION).when(new ChangeTerms(SINK, SINK_OFF)).records(DISABLED);
    }

    @Test
    void anyOtherChangeOfADestinationIsAnUpdate() {
        SubscriptionTerms on = terms(DeliveryChannel.HTTP, "Other", true);
        SubscriptionTerms off = terms(DeliveryChannel.HTTP, "Other", false);
        subscription
                .given(DESTINATION)
                .when(new ChangeTerms(SINK, on))
                .records(new DestinationUpdated(SINK, SINK_ON, on));
        subscription
                .given(DESTINATION, DISABLED)
                .when(new ChangeTerms(SINK, off))
                .records(new DestinationUpdated(SINK, SINK_OFF, off));
        subscription
                .given(DESTINATION, DISABLED)
                .when(new ChangeTerms(SINK, on))
                .records(new DestinationUpdated(SINK, SINK_OFF, on));
    }

    @Test
    void aReplayRecordsWhereItStarts() {
        subscription.given(DESTINATION).when(new Replay(SINK, 42)).records(new ReplayRequested(SINK, 42));
    }

    @Test
    void eachKindHasADeletionOfItsOwn() {
        subscription.given(WEBHOOK).when(new Unsubscribe(HOOK)).records(new WebhookDeleted(HOOK));
        subscription.given(DESTINATION).when(new Unsubscribe(SINK)).records(new DestinationDeleted(SINK));
    }

    @Test
    void aDeletedWebhookIsNotFound() {
        for (Object command : commandsTo(HOOK)) {
            subscription.given(WEBHOOK, new WebhookDeleted(HOOK)).when(command).refuses("webhook_not_found");
        }
    }

    @Test
    void aDeletedDestinationIsNotFound() {
        for (Object command : commandsTo(SINK)) {
            subscription
                    .given(DESTINATION, new DestinationDeleted(SINK))
                    .when(command)
                    .refuses("destination_not_found");
        }
    }

    private static List<Object> commandsTo(SubscriptionId id) {
        return List.of(new ReadTerms(id), new ChangeTerms(id, SINK_OFF), new Replay(id, 1), new Unsubscribe(id));
    }

    private static SubscriptionTerms terms(DeliveryChannel channel, String description, boolean enabled) {
        return new SubscriptionTerms(
                channel, description, new HttpUrl("https://example.com/in"), null, List.of("user.*"), enabled, null);
    }
}
