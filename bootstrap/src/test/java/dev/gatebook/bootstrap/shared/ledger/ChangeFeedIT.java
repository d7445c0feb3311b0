package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.cache.ChangeFeed;
import dev.gatebook.persistence.shared.cache.NodeCache;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

class ChangeFeedIT {
    private static final TenantId TENANT = new TenantId("tnt_feed");
    private static final UserId USER = new UserId("usr_feed");

    private final TestServer server = TestServer.shared();

    /** The commit lands after its writer has given up on it, so the notification is all that tells the node. */
    @Test
    void aNodeHearsOfItsOwnCommit() throws SQLException {
        await().until(server.part(NodeCache.class)::isTrusted);
        try (Connection connection = server.connect()) {
            connection.setAutoCommit(false);
            server.part(ChangeFeed.class).announce(connection, List.of(NodeCache.key(TENANT, USER)));
            assertThat(read("old")).isEqualTo("old");

            connection.commit();
        }

        await().until(() -> read("new").equals("new"));
    }

    private String read(String stored) {
        return server.part(NodeCache.class)
                .get(TENANT, USER, String.class, () -> Mono.just(stored))
                .block();
    }
}
