package dev.gatebook.bootstrap.shared.ledger;

import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerContract;
import dev.gatebook.application.shared.ledger.LedgerProbe;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.EventBody;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.vault.KeyStore;
import java.util.List;

class PostgresLedgerIT extends LedgerContract {
    private final TestServer server = TestServer.shared();

    @Override
    protected LedgerProbe newTenant() {
        return new LedgerProbe(
                server.part(Ledger.class),
                server.part(TransientRecords.class),
                server.part(Vault.class),
                new TenantId(server.newTenant().id()),
                new OrganizationId(server.firstRun("organization_id"))) {
            @Override
            protected List<InMemoryLedger.Entry> entries(ChainId chain) {
                return Jdbc.list(
                                server.part(Database.class),
                                "SELECT * FROM events WHERE chain_id = ? ORDER BY position",
                                StoredEvent::read,
                                chain)
                        .stream()
                        .map(PostgresLedgerIT.this::entryOf)
                        .toList();
            }

            @Override
            protected List<String> takeJobs(ChainId chain, JobKind kind) {
                return server.sql(
                        "DELETE FROM jobs WHERE task_name = ? AND split_part(task_instance, '/', 1) = ? RETURNING split_part(task_instance, '/', 2)",
                        kind.value(),
                        chain.value());
            }
        };
    }

    private InMemoryLedger.Entry entryOf(StoredEvent stored) {
        EventBody body = stored.body();
        return new InMemoryLedger.Entry(
                stored.occurredAt(),
                new Actor(Choice.parse(Actor.Type.class, "actor", body.actorType()), body.actorId()),
                body.streamId(),
                body.decode(server.part(KeyStore.class).namedIn(stored.chain(), body.sealedTexts())));
    }
}
