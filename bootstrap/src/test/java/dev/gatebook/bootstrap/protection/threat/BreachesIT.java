package dev.gatebook.bootstrap.protection.threat;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Receiver;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestTenant;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BreachesIT {

    private static final String INCIDENTS = "/api/v1/breach-incidents";
    private static final String FRESH = "a password that nobody knows";

    private final TestTenant tenant = ThreatStandIns.SERVER.newTenant();
    private final Embedded embedded = Embedded.of(tenant);
    private final String email = tenant.address("ada");
    private final String user = tenant.user(email);

    @BeforeEach
    void listThePassword() throws Exception {
        ThreatStandIns.RANGES.received.clear();
        ThreatStandIns.RANGES.answer(
                200,
                sha1(FRESH).substring(5) + ":0\r\n" + sha1(TestTenant.PASSWORD).substring(5) + ":12\r\n");
    }

    @AfterEach
    void listNothing() {
        ThreatStandIns.RANGES.answer(200, "");
    }

    @Test
    void aMatchOpensOneIncidentAndForcesAChangeThatResolvesIt() throws Exception {
        embedded.signIn(email, "a wrong password").expect(401);
        signIn().expect(403, "password_change_required");
        String token = signIn().expect(403, "password_change_required").text("/error/reset_token");

        assertThat(ThreatStandIns.RANGES.received)
                .map(Receiver.Received::target)
                .containsOnly("/range/" + sha1(TestTenant.PASSWORD).substring(0, 5));
        assertThat(tenant.admin().get(INCIDENTS + "?state=open").data().findValuesAsString("user_id"))
                .containsExactly(user);
        assertThat(tenant.inbox(email).subjects()).containsOnlyOnce("Your password is known to others");

        embedded.reset(token, FRESH).expect(200);
        embedded.signIn(email, FRESH).expect(200);
        assertThat(tenant.admin().get(INCIDENTS + "?state=open").data()).isEmpty();
        assertThat(tenant.entries("type=security.breach*"))
                .map(entry -> entry.get("type").asString())
                .containsExactly("security.breach_incident_opened", "security.breach_incident_resolved");
        assertThat(tenant.admin().get(INCIDENTS).text("/data/0/resolution")).isEqualTo("password_changed");
    }

    @Test
    void anAdministratorResolvesAnIncidentAndThatPasswordOpensNoOther() {
        signIn().expect(403);
        String path = INCIDENTS + "/" + tenant.admin().get(INCIDENTS).text("/data/0/id") + "/resolve";

        ThreatStandIns.SERVER.newTenant().admin().post(path, "").expect(404, "incident_not_found");
        assertThat(List.of(1, 2))
                .map(time -> tenant.admin().post(path, "").expect(200).text("/data/resolution"))
                .containsOnly("administrator");
        signIn().expect(403, "password_change_required");
        tenant.admin()
                .patch("/api/v1/users/" + user, "{'password_must_be_reset':false}")
                .expect(200);
        signIn().expect(200);
    }

    @Test
    void nobodyChoosesABreachedPassword() {
        String other = tenant.address("bob");

        assertThat(embedded.signUp(other, TestTenant.PASSWORD).expect(422).body())
                .contains("breach");
        assertThat(embedded.as(embedded.signUp(other, FRESH))
                        .post(
                                "/api/v1/me/password",
                                "{'current':'%s','next':'%s'}".formatted(FRESH, TestTenant.PASSWORD))
                        .expect(422)
                        .body())
                .contains("breach");
    }

    @Test
    void aServiceThatIsDownOrTurnedOffStopsNobody() {
        tenant.settings("{'password':{'check_breaches':false}}");
        signIn().expect(200);
        assertThat(ThreatStandIns.RANGES.received).isEmpty();

        tenant.settings("{'password':{'check_breaches':true}}");
        ThreatStandIns.RANGES.answer(503, "");
        signIn().expect(200);
        assertThat(ThreatStandIns.RANGES.received).hasSize(1);
    }

    private Reply signIn() {
        return embedded.signIn(email, TestTenant.PASSWORD);
    }

    private static String sha1(String password) throws Exception {
        return HexFormat.of()
                .withUpperCase()
                .formatHex(MessageDigest.getInstance("SHA-1").digest(password.getBytes(UTF_8)));
    }
}
