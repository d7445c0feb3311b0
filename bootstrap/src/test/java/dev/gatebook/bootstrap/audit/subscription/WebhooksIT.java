package dev.gatebook.bootstrap.audit.subscription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class WebhooksIT {
    private static final String WEBHOOKS = "/api/v1/webhooks";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();
    private final Receiver receiver = new Receiver();

    @AfterEach
    void unsubscribe() {
        admin.get(WEBHOOKS)
                .data()
                .forEach(webhook -> admin.delete(
                                WEBHOOKS + "/" + webhook.get("id").asString())
                        .expect(204));
        receiver.close();
    }

    @Test
    void aDeliveryIsTheSignedEntryAndItsUserCanBeReadAtOnce() throws Exception {
        List<Integer> found = new CopyOnWriteArrayList<>();
        receiver.answer(exchange -> {
            found.add(admin.get("/api/v1/users/"
                            + receiver.received.get(0).json().at("/target/id").asString())
                    .status());
            exchange.sendResponseHeaders(204, -1);
        });
        tenant.user("before@example.com");
        Reply created = subscribe(receiver, "user.created");
        String path = WEBHOOKS + "/" + created.id();

        tenant.withCatalogue("a:read");
        admin.post("/api/v1/users", "{'email':'zoe@example.com','name':'Zoë'}").expect(201);

        Receiver.Received delivery = receiver.request(1);
        assertThat(delivery.json())
                .isEqualTo(tenant.entries("type=user.created").get(1));
        assertThat(delivery.header("webhook-id"))
                .isEqualTo(delivery.json().get("id").asString());
        Webhook library = new Webhook(created.text("/data/secret"));
        library.verify(delivery.body(), delivery.headers());
        assertThatThrownBy(() -> library.verify(delivery.body() + " ", delivery.headers()))
                .isInstanceOf(WebhookVerificationException.class);
        await().until(() -> "204".equals(admin.get(path + "/deliveries").text("/data/0/status")));
        assertThat(found).containsExactly(200);
        assertThat(admin.get(path).body()
                        + admin.get(WEBHOOKS).body()
                        + Dump.of(tenant.server(), "events")
                        + Dump.of(tenant.server(), "deliveries"))
                .doesNotContain(created.text("/data/secret"), "zoe@example.com");
    }

    @Test
    void aFailureIsRetriedAndHoldsBackLaterEntriesOfThatSubscriptionOnly() {
        try (Receiver healthy = new Receiver();
                Receiver hanging = new Receiver()
                        .answer(exchange ->
                                LockSupport.parkNanos(Duration.ofSeconds(30).toNanos()))) {
            receiver.answer(503, "");
            String path = WEBHOOKS + "/" + subscribe(receiver, "admin.*").id();
            IntStream.range(0, 20).forEach(count -> subscribe(hanging, "admin.*"));
            subscribe(healthy, "admin.*");

            tenant.withCatalogue("a:read", "b:read");

            healthy.request(2);
            assertThat(tenant.server()
                            .sql(
                                    "SELECT 1 FROM deliveries WHERE tenant_id = ? AND delivery LIKE '%5 seconds%'",
                                    tenant.id()))
                    .isEmpty();
            receiver.request(2);
            await().until(() -> "2".equals(admin.get(path).text("/data/consecutive_failures")));
            receiver.answer(200, "x".repeat(300_000));
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> admin.get(path + "/deliveries").data().size() == 4);
            assertThat(receiver.received)
                    .map(delivery -> delivery.json().at("/target/id").asString())
                    .containsExactly("a:read", "a:read", "a:read", "b:read");
            assertThat(admin.get(path + "/deliveries").data())
                    .map(each -> each.get("attempt") + " " + each.get("status"))
                    .containsExactly("1 200", "3 200", "2 503", "1 503");
        }
    }

    @Test
    void aDisabledWebhookLosesNothingAndAReplayStartsAtItsPosition() {
        tenant.withCatalogue("early:read");
        String path = WEBHOOKS + "/" + subscribe(receiver, "admin.*").id();
        admin.patch(path, "{'enabled':false}").expect(200);
        tenant.withCatalogue("a:read");
        await().during(Duration.ofMillis(600)).until(receiver.received::isEmpty);

        admin.patch(path, "{'enabled':true}").expect(200);
        receiver.request(1);
        admin.post(path + "/replay", "{'from_position':4}").expect(202);

        receiver.request(3);
        assertThat(receiver.received)
                .map(delivery -> delivery.json().at("/target/id").asString())
                .containsExactly("a:read", "early:read", "a:read");
        Stream.of("{}", "{'from_position':0}", "{'from_position':999}")
                .forEach(body -> admin.post(path + "/replay", body).expect(422));
        tenant.server().rebuild(tenant.id());
        tenant.withCatalogue("b:read");
        assertThat(receiver.request(4).json().at("/target/id").asString()).isEqualTo("b:read");
    }

    @Test
    void anErasureIsDeliveredWithTheRealIdAndNothingPersonal() {
        String path = WEBHOOKS + "/" + subscribe(receiver, "user.*").id();
        admin.patch(path, "{'enabled':false}").expect(200);
        String ada = tenant.user("ada@example.com");
        String bob = tenant.user("bob@example.com");
        admin.delete("/api/v1/users/" + ada + "?mode=gdpr").expect(204);
        admin.delete("/api/v1/users/" + bob + "?reason=moved+to+Paris").expect(204);

        admin.patch(path, "{'enabled':true}").expect(200);

        assertThat(receiver.request(1).body()).doesNotContain(ada, "ada@example.com");
        assertThat(receiver.request(3).body()).contains("user.deleted", ada);
        assertThat(receiver.request(4).body()).contains(bob).doesNotContain("Paris", "127.0.0.1");
    }

    @Test
    void aSlowReceiverIsNotSentWhatWasErasedWhileItWorked() {
        String path = WEBHOOKS + "/" + subscribe(receiver, "user.created").id();
        admin.patch(path, "{'enabled':false}").expect(200);
        tenant.user("ada@example.com");
        String bob = tenant.user("bob@example.com");
        receiver.answer(exchange -> {
            admin.delete("/api/v1/users/" + bob + "?mode=gdpr");
            LockSupport.parkNanos(Duration.ofMillis(1200).toNanos());
            exchange.sendResponseHeaders(204, -1);
        });

        admin.patch(path, "{'enabled':true}").expect(200);

        assertThat(receiver.request(2).body()).contains("[redacted]").doesNotContain("bob@example.com");
    }

    @Test
    void aSubscriptionNeedsTheRightToReadTheLedgerAndSoundTerms() {
        String body = "{'url':'%s'}".formatted(receiver.url("/"));
        Http weak = tenant.withScopes("webhooks:write");
        String path = WEBHOOKS + "/"
                + tenant.withScopes("webhooks:write", "audit:read")
                        .post(WEBHOOKS, body)
                        .expect(201)
                        .id();

        weak.post(WEBHOOKS, body).expect(403);
        weak.patch(path, body).expect(403);
        weak.post(path + "/replay", "{'from_position':1}").expect(403);
        Stream.of(
                        "{}",
                        "{'url':'ftp://a.example'}",
                        body.replace("}", ",'event_types':['user.craeted']}"),
                        body.replace("}", ",'event_types':[]}"))
                .forEach(bad -> admin.post(WEBHOOKS, bad).expect(422));
        admin.get(path.replace("webhooks", "audit/destinations")).expect(404, "destination_not_found");
        TestServer.shared().newTenant().admin().get(path).expect(404, "webhook_not_found");
    }

    @Test
    void anAddressThatThePolicyForbidsIsNotCalledAndTheHistorySaysWhy() {
        try (Receiver forbidden = new Receiver("127.0.0.2")) {
            String path = WEBHOOKS + "/" + subscribe(forbidden, "*").id();

            tenant.withCatalogue("a:read");

            await().until(() -> admin.get(path + "/deliveries").body().contains("GATEBOOK_OUTBOUND_ALLOW"));
            assertThat(forbidden.received).isEmpty();
        }
    }

    private Reply subscribe(Receiver to, String type) {
        return admin.post(WEBHOOKS, "{'url':'%s','event_types':['%s']}".formatted(to.url("/in"), type))
                .expect(201);
    }
}
