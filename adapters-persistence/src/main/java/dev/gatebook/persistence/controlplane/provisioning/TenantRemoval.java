package dev.gatebook.persistence.controlplane.provisioning;

import dev.gatebook.application.controlplane.provisioning.TenantRows;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.vault.KeyName;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@Component
class TenantRemoval implements TenantRows {
    private static final String IF_CLOSED = " AND (SELECT closed FROM chains WHERE id = ?)";

    private record Key(String id, Owner owner) {}

    private final Reads reads;
    /** Each table with the column that names a chain. Projections bring their own. */
    private final Map<String, String> tables = new TreeMap<>(Map.of(
            "events",
            "chain_id",
            "gaps",
            "chain_id",
            "slots",
            "chain_id",
            "rebuilds",
            "chain_id",
            "api_key_uses",
            "tenant_id",
            "cursors",
            "tenant_id",
            "deliveries",
            "tenant_id",
            "jobs",
            "split_part(task_instance, '/', 1)"));

    TenantRemoval(Reads reads, List<Projection> projections) {
        this.reads = reads;
        projections.forEach(projection -> tables.putAll(projection.tables()));
    }

    @Override
    public Mono<Void> destroyKeys(TenantId tenant, Function<List<Owner>, Mono<Void>> before) {
        return reads.list(
                        Query.of(
                                "SELECT id, kind, owner FROM vault_keys WHERE chain_id = ? AND kind <> ?" + IF_CLOSED
                                        + " LIMIT 1000",
                                tenant,
                                KeyName.chainOf(tenant).kind(),
                                tenant),
                        row -> new Key(
                                row.text("id"),
                                new Owner(
                                        Choice.find(Owner.Kind.class, row.text("kind"))
                                                .orElse(Owner.Kind.TENANT),
                                        row.text("owner"))))
                .delayUntil(keys -> before.apply(keys.stream().map(Key::owner).toList()))
                .flatMap(keys -> reads.exists(Query.of(
                                "DELETE FROM vault_keys WHERE chain_id = ? AND id = ANY (?) RETURNING 1",
                                tenant,
                                keys.stream().map(Key::id).toArray(String[]::new)))
                        .thenReturn(keys))
                .repeat()
                .takeWhile(keys -> !keys.isEmpty())
                .then();
    }

    @Override
    public Mono<Void> remove(TenantId tenant) {
        return Flux.fromIterable(tables.entrySet())
                .concatMap(table -> {
                    String some = "SELECT ctid FROM " + table.getKey() + " WHERE " + table.getValue() + " = ?"
                            + IF_CLOSED + " LIMIT 5000";
                    // It goes on while any were found, since another node may be deleting the same ones.
                    return reads.exists(Query.of(
                                    "WITH found AS (" + some + "), gone AS (DELETE FROM " + table.getKey()
                                            + " WHERE ctid = ANY (ARRAY(SELECT ctid FROM found))) SELECT 1 FROM found LIMIT 1",
                                    tenant,
                                    tenant))
                            .repeat()
                            .takeWhile(any -> any);
                })
                .then();
    }
}
