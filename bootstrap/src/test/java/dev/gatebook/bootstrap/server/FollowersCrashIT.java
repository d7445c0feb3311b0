package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.standardwebhooks.Webhook;
import dev.gatebook.bootstrap.support.EventStream;
import dev.gatebook.bootstrap.support.GatebookProcess;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FollowersCrashIT {
    private static final int WRITERS = 32;

    @Test
    void aStreamReaderAndAWebhookEachGetEveryPositionInOrderThroughAKill() throws Exception {
        Site site = Site.withDataIn("data").withPrograms();
        Map<String, String> variables = Map.of("GATEBOOK_OUTBOUND_ALLOW", "127.0.0.1/32");
        GatebookProcess first = site.serve(variables).awaitReady();
        Http admin = site.admin();
        try (Receiver receiver = new Receiver();
                EventStream before = new EventStream(admin, "?after=0")) {
            Reply webhook = admin.post(
                            "/api/v1/webhooks", "{'url':'%s','event_types':['*']}".formatted(receiver.url("/")))
                    .expect(201);
            AtomicInteger written = new AtomicInteger();
            Parallel.times(WRITERS + 1, index -> {
                if (index == WRITERS) {
                    await().atMost(Duration.ofSeconds(60))
                            .until(() -> written.get() > 200 && receiver.received.size() > 5);
                    first.kill();
                }
                return write(admin, written, Integer.MAX_VALUE);
            });
            before.awaitEnd();

            try (GatebookProcess second = site.serve(variables).awaitReady();
                    EventStream after = new EventStream(admin.with("Last-Event-ID", before.lastId), "")) {
                Parallel.times(WRITERS, index -> write(admin, written, 3));
                long head =
                        Long.parseLong(admin.get("/api/v1/audit/events?limit=1").text("/data/0/position"));
                after.awaitPosition(head);
                await().atMost(Duration.ofMinutes(2))
                        .until(() -> positionOf(receiver.received.get(receiver.received.size() - 1)) == head);

                assertThat(Stream.concat(before.positions().stream(), after.positions().stream())
                                .toList())
                        .isEqualTo(LongStream.rangeClosed(1, head).boxed().toList());
                List<Long> delivered = receiver.received.stream()
                        .map(FollowersCrashIT::positionOf)
                        .toList();
                assertThat(delivered).isSorted();
                assertThat(delivered.stream().distinct().toList())
                        .isEqualTo(LongStream.rangeClosed(Long.parseLong(webhook.text("/data/position")) + 1, head)
                                .boxed()
                                .toList());
                for (Receiver.Received delivery : receiver.received) {
                    new Webhook(webhook.text("/data/secret")).verify(delivery.body(), delivery.headers());
                }
                assertThat(second.output()).doesNotContain("ERROR", "WARN");
            }
        } finally {
            first.close();
        }
    }

    /** Until the server is gone, or the count is reached. */
    private static boolean write(Http admin, AtomicInteger written, int count) {
        try {
            for (int step = 0; step < count; step++) {
                admin.post("/api/v1/scopes", "{'name':'s%d:read'}".formatted(written.incrementAndGet()))
                        .expect(201);
            }
            return true;
        } catch (UncheckedIOException gone) {
            return false;
        }
    }

    private static long positionOf(Receiver.Received delivery) {
        return delivery.json().get("position").asLong();
    }
}
