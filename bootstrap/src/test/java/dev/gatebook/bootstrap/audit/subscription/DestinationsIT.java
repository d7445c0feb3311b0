package dev.gatebook.bootstrap.audit.subscription;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.standardwebhooks.Webhook;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.kafka.test.EmbeddedKafkaBroker;
import org.springframework.kafka.test.EmbeddedKafkaKraftBroker;

class DestinationsIT {
    private static final String DESTINATIONS = "/api/v1/audit/destinations";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    @AfterEach
    void unsubscribe() {
        admin.get(DESTINATIONS)
                .data()
                .forEach(
                        each -> admin.delete(DESTINATIONS + "/" + each.get("id").asString())
                                .expect(204));
    }

    @Test
    void aCollectorGetsEveryEntryInBatchesButNoneOfThoseAboutDeliveries() throws Exception {
        try (Receiver collector = new Receiver().answer(500, "")) {
            Reply created = admin.post(
                            DESTINATIONS,
                            "{'type':'http','url':'%s','credential':'Splunk abc'}".formatted(collector.url("/")))
                    .expect(201);
            new Permissions(tenant)
                    .withDrive()
                    .write(IntStream.range(0, 250).mapToObj(user -> "document:1 viewer user:" + user));
            await().atMost(Duration.ofSeconds(30))
                    .until(() -> "2"
                            .equals(admin.get(DESTINATIONS + "/" + created.id()).text("/data/consecutive_failures")));

            collector.answer(200, "");

            await().atMost(Duration.ofSeconds(30))
                    .until(() ->
                            tenant.entries("type=audit.stream_event_delivered").size() == 3);
            await().during(Duration.ofMillis(600)).until(() -> collector.received.size() == 5);
            assertThat(collector.received.stream()
                            .skip(2)
                            .flatMap(batch -> batch.json().get("entries").valueStream()))
                    .containsExactlyElementsOf(tenant.entries("type=resource_type.*,relation.*"));
            assertThat(tenant.onlyEntry("audit.stream_event_failed")
                            .at("/data/error")
                            .asString())
                    .contains("500");
            Receiver.Received last = collector.request(5);
            new Webhook(created.text("/data/secret")).verify(last.body(), last.headers());
            assertThat(List.of(
                            last.header("authorization"),
                            last.json().get("tenant_id").asString()))
                    .containsExactly("Splunk abc", tenant.id());
        }
    }

    @Test
    void eachChangeIsRecordedAndACredentialFollowsToNoNewAddress() {
        try (Receiver collector = new Receiver()) {
            String path = DESTINATIONS + "/"
                    + admin.post(
                                    DESTINATIONS,
                                    "{'url':'%s','credential':'Bearer hidden'}".formatted(collector.url("/a")))
                            .expect(201)
                            .id();

            admin.patch(path, "{'url':'%s'}".formatted(collector.url("/b"))).expect(422);
            admin.patch(path, "{'credential':'line\\nbreak'}").expect(422);
            admin.patch(path, "{'type':'kafka'}").expect(422);
            assertThat(admin.patch(path, "{'enabled':false}").expect(200).text("/data/has_credential"))
                    .isEqualTo("true");
            assertThat(admin.patch(path, "{'url':'%s','credential':null}".formatted(collector.url("/b")))
                            .text("/data/has_credential"))
                    .isEqualTo("false");
            admin.delete(path).expect(204);

            admin.get(path).expect(404, "destination_not_found");
            assertThat(tenant.entries("type=audit.stream_destination_*"))
                    .map(entry -> entry.get("type").asString())
                    .containsExactly(
                            "audit.stream_destination_created",
                            "audit.stream_destination_disabled",
                            "audit.stream_destination_updated",
                            "audit.stream_destination_deleted");
            assertThat(tenant.entries("").toString()).doesNotContain("hidden", "vsc_");
            admin.post(DESTINATIONS, "{'type':'webhook','url':'%s'}".formatted(collector.url("/")))
                    .expect(422);
        }
    }

    @Test
    void kafkaGetsEachEntryInOrderUnderTheTenantsKeyAndOnlyTheOperatorNamesBrokers() {
        EmbeddedKafkaBroker broker = new EmbeddedKafkaKraftBroker(1, 3, "audit");
        broker.afterPropertiesSet();
        try (Consumer<String, String> consumer = new KafkaConsumer<>(
                Map.of("bootstrap.servers", broker.getBrokersAsString()),
                new StringDeserializer(),
                new StringDeserializer())) {
            String body = "{'type':'kafka','kafka':{'bootstrap_servers':['%s'],'topic':'audit'}}"
                    .formatted(broker.getBrokersAsString());
            tenant.withScopes("audit-config:write", "audit:read")
                    .post(DESTINATIONS, body)
                    .expect(403);
            admin.post(DESTINATIONS, body.replace("audit", "a b")).expect(422);
            admin.post(DESTINATIONS, body).expect(201);

            new Permissions(tenant)
                    .withDrive()
                    .write(IntStream.range(0, 250).mapToObj(user -> "document:1 viewer user:" + user));

            consumer.assign(IntStream.range(0, 3)
                    .mapToObj(partition -> new TopicPartition("audit", partition))
                    .toList());
            consumer.seekToBeginning(List.of());
            List<ConsumerRecord<String, String>> records = new ArrayList<>();
            await().atMost(Duration.ofSeconds(60)).pollInSameThread().until(() -> {
                consumer.poll(Duration.ofMillis(200)).forEach(records::add);
                return records.size() >= 253;
            });
            assertThat(records).map(ConsumerRecord::key).containsOnly(tenant.id());
            assertThat(records)
                    .map(record -> Http.JSON.readTree(record.value()))
                    .containsExactlyElementsOf(tenant.entries("type=resource_type.*,relation.*"));
        } finally {
            broker.destroy();
        }
    }
}
