package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.crypto.ECDSAVerifier;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jwt.SignedJWT;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.text.ParseException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ChainIT {
    private final TestTenant tenant = TestServer.shared().newTenant();

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        2 | UPDATE events SET payload = set_byte(payload, 9, 32) WHERE position = 2
        2 | UPDATE events SET actor_id = 'usr_other' WHERE position = 2
        3 | UPDATE events SET occurred_at = occurred_at + interval '1 microsecond' WHERE position = 3
        2 | UPDATE events SET outcome = 'failure', hash = sha256(payload) WHERE position = 2
        2 | DELETE FROM events WHERE position = 2
        3 | DELETE FROM events WHERE position = 3
        3 | UPDATE events SET position = 4 WHERE position = 3
        1 | UPDATE events SET position = 0 WHERE position = 1
        """)
    void aChangedOrMissingEventShowsAtItsPosition(String position, String tampering) {
        assertThat(tenant.admin().get("/api/v1/audit/verify").text("/data/valid"))
                .isEqualTo("true");

        tenant.server().sql(tampering + " AND chain_id = ? RETURNING 1", tenant.id());

        Reply verdict = tenant.admin().get("/api/v1/audit/verify");
        assertThat(List.of(verdict.text("/data/valid"), verdict.text("/data/first_bad_position")))
                .containsExactly("false", position);
    }

    @Test
    void swappedEventsShowAtTheFirstOfThem() {
        List.of("9 WHERE position = 2", "2 WHERE position = 3", "3 WHERE position = 9")
                .forEach(move -> sql("UPDATE events SET position = " + move + " AND"));

        assertThat(verify("").text("/data/first_bad_position")).isEqualTo("2");
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void anInsertedEventShowsAtItsPosition(int position) {
        sql("UPDATE events SET position = position + 1 WHERE position >= " + position + " AND");
        sql("INSERT INTO events SELECT chain_id, " + position
                + ", occurred_at, type, revision, NULL, NULL, actor_type, actor_id, target_type, "
                + "target_id, outcome, request_id, client, payload, hash FROM events WHERE position = 2 AND");
        tenant.server().sql("UPDATE chains SET position = 4 WHERE id = ? RETURNING 1", tenant.id());

        assertThat(verify("").text("/data/first_bad_position")).isEqualTo(Integer.toString(position));
    }

    @Test
    void aGapWithoutTheSealHidesNoDeletion() {
        sql(
                "INSERT INTO gaps SELECT chain_id, 2, 2, (SELECT hash FROM events p WHERE p.chain_id = e.chain_id AND position = 1), hash, hash, occurred_at FROM events e WHERE position = 2 AND");
        sql("DELETE FROM events WHERE position = 2 AND");

        assertThat(verify("").text("/data/first_bad_position")).isEqualTo("2");
    }

    @Test
    void aCheckpointIsAJwsOfTheHeadThatItsPublicKeyVerifies() throws ParseException, JOSEException {
        List<Reply> rivals = Parallel.times(
                4, index -> tenant.admin().get("/api/v1/audit/checkpoint").expect(200));
        tenant.admin().post("/api/v1/signing-keys/rotate", "{}").expect(200);
        ECKey key = ECKey.parse(tenant.admin()
                .get("/api/v1/audit/checkpoint")
                .data()
                .get("public_key")
                .toString());

        assertThat(key.isPrivate()).isFalse();
        for (Reply reply : rivals) {
            SignedJWT jws = SignedJWT.parse(reply.text("/data/checkpoint"));
            assertThat(jws.verify(new ECDSAVerifier(key))).isTrue();
            assertThat(jws.getJWTClaimsSet().getClaims())
                    .containsEntry("position", 3L)
                    .containsEntry("chain", tenant.id());
            assertThat(verify(jws.serialize()).text("/data/checkpoint")).isEqualTo("matches");
        }
        String foreign = TestServer.shared()
                .newTenant()
                .admin()
                .get("/api/v1/audit/checkpoint")
                .text("/data/checkpoint");
        Stream.of(foreign, "nonsense", "e30.e30.e30")
                .forEach(text -> verify(text).expect(422, "invalid_checkpoint"));
    }

    @Test
    void onlyACheckpointShowsALedgerThatWasCutShortOrHasGrownAgainSince() {
        tenant.withCatalogue("a:read", "b:read");
        String checkpoint = tenant.admin().get("/api/v1/audit/checkpoint").text("/data/checkpoint");
        sql("DELETE FROM events WHERE position > 3 AND");
        tenant.server()
                .sql(
                        "UPDATE chains SET position = 3, hash = (SELECT hash FROM events WHERE chain_id = id AND position = 3) WHERE id = ? RETURNING 1",
                        tenant.id());

        assertThat(verify("").text("/data/valid")).isEqualTo("true");
        assertThat(verify(checkpoint).data())
                .hasToString("{\"valid\":false,\"entries\":3,\"first_bad_position\":4,\"checkpoint\":\"cut_short\"}");

        tenant.withCatalogue("c:read", "d:read", "e:read");
        assertThat(verify(checkpoint).data())
                .hasToString("{\"valid\":false,\"entries\":6,\"first_bad_position\":5,\"checkpoint\":\"differs\"}");
    }

    private Reply verify(String checkpoint) {
        return tenant.admin().get("/api/v1/audit/verify" + (checkpoint.isEmpty() ? "" : "?checkpoint=" + checkpoint));
    }

    private void sql(String start) {
        tenant.server().sql(start + " chain_id = ? RETURNING 1", tenant.id());
    }
}
