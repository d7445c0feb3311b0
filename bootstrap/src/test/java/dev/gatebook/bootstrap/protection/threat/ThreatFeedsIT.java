package dev.gatebook.bootstrap.protection.threat;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.protection.threat.FeedAdministration;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;

class ThreatFeedsIT {

    private static final String FEEDS = "/api/v1/threat-feeds";

    private final TestTenant tenant = ThreatStandIns.SERVER.newTenant();
    private final String email = tenant.address("ada");
    private final String user = tenant.user(email);

    @AutoClose
    private final Receiver source = new Receiver();

    @Test
    void aListedAddressIsBlockedInThatTenantAloneUntilTheFeedGoes() {
        Reply feed = add("'cidrs':['192.0.2.0/24','2001:db8::/32'],'response':'block'")
                .expect(201);
        TestTenant other = ThreatStandIns.SERVER.newTenant();
        other.user(email);

        assertThat(List.of("192.0.2.255", "2001:db8:1::1", "::ffff:192.0.2.1"))
                .map(address -> signIn(address).error())
                .containsOnly("address_blocked");
        ThreatStandIns.from(tenant, "192.0.2.1")
                .signUp(tenant.address("new"), TestTenant.PASSWORD)
                .expect(403, "address_blocked");
        signIn("192.0.3.0").expect(200);
        ThreatStandIns.from(other, "192.0.2.1")
                .signIn(email, TestTenant.PASSWORD)
                .expect(200);
        assertThat(tenant.entries("type=security.threat_feed_hit"))
                .hasSize(4)
                .first()
                .satisfies(entry -> assertThat(List.of("/data/feed_id", "/context/ip"))
                        .map(field -> entry.at(field).asString())
                        .containsExactly(feed.id(), "192.0.2.255"));
        assertThat(tenant.admin().get(FEEDS).text("/data/0/cidrs/1")).isEqualTo("2001:db8::/32");

        other.admin().delete(FEEDS + "/" + feed.id()).expect(404);
        tenant.admin().delete(FEEDS + "/" + feed.id()).expect(204);
        signIn("192.0.2.1").expect(200);
    }

    @Test
    void aFeedCanAskForASecondFactorOrACaptcha() {
        add("'cidrs':['192.0.2.1'],'response':'mfa'").expect(201);
        add("'cidrs':['192.0.2.2'],'response':'captcha'").expect(201);

        signIn("192.0.2.1").expect(403, "mfa_enrollment_required");
        signIn("192.0.2.2").expect(403, "captcha_required");
        signIn("192.0.2.3").expect(200);
        assertThat(tenant.entries("type=security.threat_feed_hit&target_id=" + user))
                .hasSize(1);
    }

    @Test
    void aFeedIsRefreshedOnScheduleAndAFailureKeepsTheLastList() {
        source.answer(
                200,
                IntStream.range(0, 100_000)
                        .mapToObj(each -> "10.%d.%d.%d/31 ; spam".formatted(each >> 14, each >> 6 & 255, each % 64 * 4))
                        .collect(Collectors.joining("\r\n", "# Today\r\n\r\n", "\r\n")));
        String path = FEEDS + "/"
                + add("'url':'%s','response':'block'".formatted(source.url("/")))
                        .expect(201)
                        .id();
        assertThat(List.of("10.6.0.5", "10.6.0.6"))
                .map(address -> signIn(address).status())
                .containsExactly(403, 200);

        source.answer(200, "192.0.2.0/24");
        ThreatStandIns.SERVER.part(FeedAdministration.class).run().block();
        assertThat(List.of("10.6.0.5", "192.0.2.1"))
                .map(address -> signIn(address).status())
                .containsExactly(200, 403);

        Map.of("# rate limited", "empty", "10.0.0.0/8\n<html>", "line 2").forEach((body, cause) -> {
            source.answer(200, body);
            assertThat(tenant.admin().post(path + "/refresh", "").expect(200).text("/data/last_error"))
                    .contains(cause);
        });
        source.answer(503, "");
        ThreatStandIns.SERVER.part(FeedAdministration.class).run().block();
        assertThat(tenant.admin().get(path).text("/data/last_error")).contains("503");
        assertThat(List.of("10.6.0.5", "192.0.2.1"))
                .map(address -> signIn(address).status())
                .containsExactly(200, 403);
    }

    @Test
    void aBadFeedIsRefusedByName() {
        assertThat(add("'cidrs':['192.0.2.0/24','192.0.2.0/40'],'response':'block'")
                        .expect(422)
                        .body())
                .contains("item 2");
        add("'response':'block'").expect(422);
        add("'cidrs':[],'response':'frown'").expect(422);
        add("'url':'%s','response':'block'".formatted(source.answer(404, "").url("/")))
                .expect(422, "upstream_unreachable");
        assertThat(add("'url':'%s','response':'block'"
                                .formatted(source.answer(200, "::1\n".repeat(250_001))
                                        .url("/")))
                        .expect(422)
                        .body())
                .contains("at most 250000");
    }

    private Reply add(String fields) {
        return tenant.admin().post(FEEDS, "{'name':'Feed',%s}".formatted(fields));
    }

    private Reply signIn(String address) {
        return ThreatStandIns.from(tenant, address).signIn(email, TestTenant.PASSWORD);
    }
}
