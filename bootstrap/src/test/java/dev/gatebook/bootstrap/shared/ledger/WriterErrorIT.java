package dev.gatebook.bootstrap.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.writer.Append;
import dev.gatebook.persistence.shared.writer.LedgerWriter;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class WriterErrorIT {
    @Test
    void anErrorFailsItsRequestAndTheChainStillTakesWrites() {
        TestTenant tenant = TestServer.shared().newTenant();
        TenantId chain = new TenantId(tenant.id());
        Append append = new Append(chain);
        append.change(chain, sql -> {
            throw new StackOverflowError();
        });

        CompletableFuture<?> failed = tenant.server().part(LedgerWriter.class).submit(append);

        await().until(failed::isDone);
        assertThatThrownBy(failed::join).hasCauseInstanceOf(StackOverflowError.class);
        assertThat(tenant.user("ada@example.com")).isNotNull();
    }

    @Test
    void aConnectionThatDiesWhileAJobIsQueuedIsAnOutage() throws SQLException {
        TestTenant tenant = TestServer.shared().newTenant();
        try (Connection connection = tenant.server().connect()) {
            Jdbc.update(connection, """
            CREATE FUNCTION die() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN PERFORM pg_terminate_backend(pg_backend_pid()), pg_sleep(9); END';
            CREATE TRIGGER die BEFORE INSERT ON jobs FOR EACH ROW WHEN (strpos(NEW.task_instance, '%s') > 0) EXECUTE FUNCTION die()""".formatted(tenant.id()));
            Reply lost = tenant.admin().post("/api/v1/users", "{'email':'ada@example.com'}");
            Jdbc.update(connection, "DROP FUNCTION die CASCADE");

            lost.expect(503, "temporarily_unavailable");
            assertThat(tenant.user("ada@example.com")).isNotNull();
        }
    }
}
