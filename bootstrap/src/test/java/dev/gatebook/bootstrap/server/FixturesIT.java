package dev.gatebook.bootstrap.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.shared.ledger.Vault;
import dev.gatebook.bootstrap.config.ServeOptions;
import dev.gatebook.bootstrap.support.Dump;
import dev.gatebook.bootstrap.support.Fixtures;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.persistence.audit.backup.Manifest;
import dev.gatebook.persistence.audit.backup.Restore;
import dev.gatebook.persistence.audit.rebuild.Rebuild;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.event.EventCatalog;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Data that an earlier version stored opens whole. A fixture is never changed: a failure here needs a migration or an upcaster. */
class FixturesIT {
    static List<Path> fixtures() throws IOException {
        return Fixtures.all();
    }

    @Test
    void theFixturesHoldEveryTypeOfEvent() throws IOException {
        assertThat(Fixtures.eventTypes())
                .as("docs/contributing/testing.md says how to add one")
                .containsAll(EventCatalog.ALL.names());
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aFixtureOpensVerifiesAndRebuildsToTheSameRows(Path fixture) throws Exception {
        Node node = Node.fresh().with("MASTER_KEY", Fixtures.MASTER_KEY);
        Database.migrate(node.database(), Manifest.of(fixture).schema());
        try (Connection connection = node.database().dataSource().getConnection()) {
            Restore.load(connection, fixture, true, Set.of());
        }

        // A silent node prunes nothing, however old the fixture grows, and calls none of its addresses.
        try (Server server = Server.silent(new ServeOptions().resolve(node.variables()))) {
            server.start();
            Database database = server.part(Database.class);
            List<String> stored = Dump.projections(node.database());
            Rebuild rebuild = server.part(Rebuild.class);
            // It verifies each chain first, and then decodes and decrypts every event.
            assertThat(Jdbc.list(
                            database, "SELECT id FROM chains WHERE NOT closed", row -> ChainId.of(row.getString(1))))
                    .isNotEmpty()
                    .allSatisfy(chain -> rebuild.rebuild(chain, rebuild.names()).blockLast());

            assertThat(Dump.projections(node.database())).isNotEmpty().isEqualTo(stored);
            assertThat(Jdbc.list(
                            database,
                            "SELECT chain_id, id FROM vault_secrets",
                            row -> server.part(Vault.class)
                                    .reveal(ChainId.of(row.getString(1)), new VaultRef(row.getString(2)))))
                    .isNotEmpty()
                    .allSatisfy(secret -> assertThat(secret.block()).isNotNull());
        }
    }
}
