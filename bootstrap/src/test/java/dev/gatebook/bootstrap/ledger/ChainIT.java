package dev.gatebook.bootstrap.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        """)
    void aChangedOrMissingEventShowsAtItsPosition(String position, String tampering) {
        assertThat(tenant.admin().get("/api/v1/audit/verify").text("/data/valid"))
                .isEqualTo("true");

        tenant.server().sql(tampering + " AND chain_id = ? RETURNING 1", tenant.id());

        Reply verdict = tenant.admin().get("/api/v1/audit/verify");
        assertThat(List.of(verdict.text("/data/valid"), verdict.text("/data/first_bad_position")))
                .containsExactly("false", position);
    }
}
