package dev.gatebook.bootstrap.protection.threat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestTenant;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class GuessingIT {

    private final TestTenant tenant = ThreatStandIns.SERVER.newTenant();
    private final String email = tenant.address("ada");

    @Test
    void anAddressThatMissesManyAccountsIsDetectedOnceAndEachMissMakesItWaitLonger() {
        tenant.user(email);
        tenant.settings("{'brute_force':{'accounts':3}}");
        Embedded guesser = ThreatStandIns.from(tenant, "2001:db8::1");
        Stream.of("a", "a", "b", "b")
                .forEach(name -> guesser.signIn(tenant.address(name), "wrong").expect(401));
        assertThat(tenant.entries("type=security.brute_force_detected")).isEmpty();
        guesser.signIn(tenant.address("c"), "wrong").expect(401);

        for (int miss = 1; miss <= 5; miss++) {
            long start = System.nanoTime();
            ThreatStandIns.from(tenant, "2001:db8::" + miss)
                    .signIn(tenant.address("d" + miss), "wrong")
                    .expect(401);
            assertThat(Duration.ofNanos(System.nanoTime() - start)).isGreaterThan(Duration.ofMillis(100L * miss));
        }

        JsonNode entry = tenant.onlyEntry("security.brute_force_detected");
        assertThat(List.of("/data/kind", "/data/attempts", "/context/ip"))
                .map(field -> entry.at(field).asString())
                .containsExactly("address", "3", "2001:db8::1");
        guesser.signIn(email, TestTenant.PASSWORD).expect(200);
    }

    @Test
    void attemptsWhoseTurnIsFarOffAreRefusedAndNoOtherAddressIs() {
        tenant.user(email);
        tenant.settings("{'brute_force':{'accounts':1}}");
        Embedded guesser = ThreatStandIns.from(tenant, "192.0.2.1");
        guesser.signIn(tenant.address("a"), "wrong").expect(401);
        tenant.server()
                .sql(
                        "UPDATE slots SET value = '600' WHERE chain_id = ? AND kind = 'counter' AND expires_at > now() + interval '5 minutes' RETURNING 1",
                        tenant.id());

        List<Reply> replies = Stream.generate(() -> CompletableFuture.supplyAsync(
                        () -> guesser.signIn(email, "wrong"), work -> new Thread(work).start()))
                .limit(3)
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();

        assertThat(replies).map(Reply::status).containsExactlyInAnyOrder(401, 429, 429);
        ThreatStandIns.from(tenant, "192.0.2.2")
                .signIn(email, TestTenant.PASSWORD)
                .expect(200);
    }

    @Test
    void aFloodOfRefusalsAddsFewEntriesWhoseCountsAddUp() {
        int flood = 300;
        TestApp impostor = new TestApp(tenant, tenant.app("m2m").id(), "wrong");
        tenant.admin()
                .post("/api/v1/threat-feeds", "{'name':'Feed','cidrs':['192.0.2.1'],'response':'block'}")
                .expect(201);
        Embedded blocked = ThreatStandIns.from(tenant, "192.0.2.1");

        IntStream.range(0, flood).forEach(each -> {
            impostor.clientCredentials().expect(401);
            blocked.signIn(email, "wrong").expect(403);
        });

        Map.of("oauth.token_request_failed", "invalid_client", "security.threat_feed_hit", "threat_feed_block")
                .forEach((type, error) -> {
                    int own = tenant.entries("type=" + type).size();
                    assertThat(own).isBetween(50, 100);
                    await().atMost(Duration.ofSeconds(30))
                            .until(() -> tenant.entries("type=security.refusals_counted").stream()
                                            .filter(entry -> entry.at("/data/error")
                                                    .asString()
                                                    .equals(error))
                                            .mapToInt(entry ->
                                                    entry.at("/data/count").asInt())
                                            .sum()
                                    == flood - own);
                });
    }

    @Test
    void aNewDeviceIsAnnouncedOnceAndANewerVersionOfItIsNot() {
        tenant.user(email);
        String firefox = "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0";

        Stream.of("Bank/1.0", "Bank/1.1", firefox, firefox, "Bank/2")
                .forEach(agent -> ThreatStandIns.from(tenant, "192.0.2.1")
                        .with("User-Agent", agent)
                        .signIn(email, TestTenant.PASSWORD)
                        .expect(200));
        tenant.settings("{'sign_in':{'announce_unfamiliar':false}}");
        ThreatStandIns.from(tenant, "192.0.2.1")
                .with("User-Agent", "Other")
                .signIn(email, TestTenant.PASSWORD)
                .expect(200);

        assertThat(tenant.inbox(email).subjects()).containsOnlyOnce("New sign-in to your account");
        assertThat(tenant.onlyEntry("security.unfamiliar_sign_in")
                        .at("/context/user_agent")
                        .asString())
                .isEqualTo(firefox);
    }
}
