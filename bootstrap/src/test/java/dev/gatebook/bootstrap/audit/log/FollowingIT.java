package dev.gatebook.bootstrap.audit.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditLog;
import dev.gatebook.application.audit.log.AuditStreams;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.bootstrap.support.EventStream;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.persistence.shared.event.EventCatalog;
import java.io.IOException;
import java.io.StringReader;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.junit.jupiter.api.Test;
import reactor.core.Disposable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;
import tools.jackson.databind.JsonNode;

class FollowingIT {
    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    @Test
    void aStreamStartsAtTheHeadOrResumesAndKeepsToItsTypes() {
        tenant.withCatalogue("a:read");
        try (EventStream live = new EventStream(admin, "");
                EventStream resumed = new EventStream(admin.with("Last-Event-ID", "2"), "?after=0");
                EventStream chosen = new EventStream(admin, "?after=0&type=admin.scope_*,group.created")) {
            tenant.app("m2m");
            new Permissions(tenant).group("staff");
            Stream.of(live, resumed, chosen).forEach(stream -> stream.awaitPosition(6));

            assertThat(live.entries).isEqualTo(tenant.entries("").subList(4, 6));
            assertThat(resumed.positions()).containsExactly(3L, 4L, 5L, 6L);
            assertThat(chosen.positions()).containsExactly(4L, 6L);
            assertThat(live.comments).contains(":heartbeat");
        }
        Stream.of("x", "-1", "7")
                .forEach(id -> admin.with("Last-Event-ID", id)
                        .get("/api/v1/audit/stream")
                        .expect(422));
    }

    @Test
    void bulksWrittenAtOnceOnTwoNodesEachArriveOnceInOrder() {
        Permissions drive = new Permissions(tenant).withDrive();
        EventStream there;
        try (TestServer second = TestServer.shared().secondNode();
                EventStream here = new EventStream(admin, "?after=0")) {
            there = new EventStream(tenant.on(second).admin(), "?after=0");

            Parallel.times(
                    4,
                    index -> (index % 2 == 0 ? drive : drive.on(second))
                            .bulk(IntStream.range(0, 400)
                                    .mapToObj(user -> "document:" + index + " viewer user:" + user)
                                    .toArray(String[]::new))
                            .expect(200));

            for (EventStream stream : List.of(here, there)) {
                stream.awaitPosition(1606);
                assertThat(stream.positions())
                        .isEqualTo(LongStream.rangeClosed(1, 1606).boxed().toList());
            }
        }
        there.awaitEnd();
    }

    @Test
    void aRevokedCredentialEndsItsStreamAndGetsNoLaterEntry() {
        Reply key = admin.post("/v1/api-keys", "{'name':'Key','type':'secret','scopes':['audit:read']}")
                .expect(201);
        TestApp app = tenant.app("m2m", "'allowed_scopes':['audit:read']");
        String token = app.clientCredentials().text("/access_token");
        try (EventStream byKey = new EventStream(tenant.http().bearer(key.text("/key")), "");
                EventStream byToken = new EventStream(tenant.http().bearer(token), "?type=user.created")) {
            admin.delete("/v1/api-keys/" + key.text("/id"));
            app.revoke(token).expect(200);

            byKey.awaitEnd();
            byToken.awaitEnd();
            assertThat(byKey.entries).isEmpty();
        }
    }

    @Test
    void aReaderThatTakesNothingHasNoMoreThanAFewPagesReadForIt() {
        new Permissions(tenant)
                .withDrive()
                .write(IntStream.range(0, 3000).mapToObj(user -> "document:1 viewer user:" + user));
        AtomicInteger pages = new AtomicInteger();
        AuditFeed real = tenant.server().part(AuditFeed.class);
        AuditFeed counted = (AuditFeed) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {AuditFeed.class}, (proxy, method, arguments) -> {
                    pages.addAndGet(method.getName().equals("list") ? 1 : 0);
                    return method.invoke(real, arguments);
                });
        AtomicInteger rechecks = new AtomicInteger();
        Flux<AuditEntry> entries = new AuditStreams(
                        tenant.server().part(AuditLog.class),
                        counted,
                        tenant.server().part(Chains.class))
                .follow(
                        tenant.server()
                                .part(Tenants.class)
                                .byId(new TenantId(tenant.id()))
                                .block(),
                        TypePatterns.ALL,
                        0L,
                        () -> Mono.fromRunnable(rechecks::incrementAndGet))
                .block();

        Disposable stuck = entries.concatMap(entry -> Mono.never(), 0).subscribe();
        await().until(() -> rechecks.get() >= 6);
        stuck.dispose();

        assertThat(pages.get()).isBetween(1, 3);
        assertThat(entries.take(3006).count().block()).isEqualTo(3006);
    }

    @Test
    void aFilteredCursorMovesPastWhatItLeavesOut() {
        String first =
                admin.get("/api/v1/audit/events?order=asc&type=user.created").text("/meta/next_cursor");

        assertThat(first).isEqualTo(admin.get("/api/v1/audit/events?order=asc").text("/meta/next_cursor"));
        tenant.user("ada@example.com");
        assertThat(admin.get("/api/v1/audit/events?order=asc&type=user.created&cursor=" + first)
                        .data())
                .hasSize(1);
    }

    @Test
    void anExportHasEveryEntryBeforeItsOwnAndNoCellThatASpreadsheetWouldRun() throws IOException {
        new Permissions(tenant)
                .withDrive()
                .write(IntStream.range(0, 1000).mapToObj(user -> "document:1 viewer user:" + user));
        admin.with("User-Agent", "=cmd(\"a,b\")")
                .post("/api/v1/scopes", "{'name':'a:read'}")
                .expect(201);
        List<JsonNode> entries = tenant.entries("");

        Reply ndjson = admin.get("/api/v1/audit/export").expect(200);
        Reply csv = admin.get("/api/v1/audit/export?format=csv&type=admin.*").expect(200);

        assertThat(ndjson.body().lines().map(Http.JSON::readTree)).containsExactlyElementsOf(entries);
        assertThat(CSVFormat.RFC4180
                        .builder()
                        .setHeader()
                        .get()
                        .parse(new StringReader(csv.body()))
                        .getRecords())
                .singleElement()
                .satisfies(row -> {
                    assertThat(row.get("context_user_agent")).isEqualTo("'=cmd(\"a,b\")");
                    assertThat(Http.JSON.readTree(row.get("data")))
                            .isEqualTo(entries.get(1006).get("data"));
                });
        assertThat(tenant.entries("type=audit.exported"))
                .map(entry -> entry.at("/data/format").asString())
                .containsExactly("ndjson", "csv");
        tenant.withScopes("audit:read").get("/api/v1/audit/export").expect(403);
        admin.get("/api/v1/audit/export?format=xml").expect(422);
    }

    @Test
    void theCatalogueHasEveryTypeThatCanBeStored() {
        assertThat(admin.get("/api/v1/audit/event-types").data().findValuesAsString("type"))
                .containsExactlyInAnyOrderElementsOf(EventCatalog.ALL.names());
    }
}
