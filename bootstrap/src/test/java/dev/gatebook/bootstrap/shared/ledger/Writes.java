package dev.gatebook.bootstrap.shared.ledger;

import static org.awaitility.Awaitility.await;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.domain.directory.user.CreateUser;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.directory.user.VerifiedContacts;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.persistence.shared.writer.Heads;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import reactor.core.publisher.Mono;

/** Reaches a tenant's ledger without HTTP. */
public record Writes(TestTenant tenant) {
    TenantId chain() {
        return new TenantId(tenant.id());
    }

    public Mono<Void> run(String requestId, Consumer<LedgerTransaction> work) {
        return tenant.server()
                .part(Ledger.class)
                .run(new Origin(Request.internal(requestId), chain(), Actor.SYSTEM), work);
    }

    UserId createUser(LedgerTransaction transaction, String email) {
        UserId id = new UserId(tenant.server().part(IdGenerator.class).next(UserId.PREFIX));
        transaction.vault().createKeyFor(id);
        transaction.send(new CreateUser(
                id,
                Profile.of(new Email(email), null, null, field -> null, Map.of(), Map.of()),
                UserState.ACTIVE,
                VerifiedContacts.NOTHING,
                null,
                false,
                UserSource.ADMIN));
        return id;
    }

    /** Holds the chain's head until the connection commits or closes, so that writes pile up behind it. */
    public Connection holdHead() throws SQLException {
        Connection connection = tenant.server().connect();
        connection.setAutoCommit(false);
        Heads.lock(connection, List.of(chain()), Clock.systemUTC());
        return connection;
    }

    public void awaitBlockedWriter() {
        await().until(() -> !tenant.server()
                .sql("SELECT 1 FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'")
                .isEmpty());
    }
}
