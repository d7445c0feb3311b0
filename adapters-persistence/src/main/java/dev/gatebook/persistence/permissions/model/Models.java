package dev.gatebook.persistence.permissions.model;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.TypeDefinition;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import org.springframework.stereotype.Component;

/** Keeps the models that were last read, each for as long as its version is the stored one. Its methods block. */
@Component
public class Models {
    /** A generous measure of a type, a relation, a rewrite or the like. */
    public static final int BYTES_PER_PART = 500;

    private static final long MAX_BYTES = 32L * 1024 * 1024;
    // One statement, so that both are of one moment.
    private static final String MODEL_AND_VERSION =
            "SELECT ARRAY(SELECT definition FROM resource_types WHERE tenant_id = g.chain), ("
                    + LookupKind.MODEL.query() + ") FROM (SELECT ?::text AS chain) g";

    record Versioned(Model model, String version) {}

    private final Cache<ChainId, Versioned> known = Caffeine.newBuilder()
            .maximumWeight(MAX_BYTES)
            .<ChainId, Versioned>weigher(
                    (tenant, held) -> BYTES_PER_PART * (4 + held.model().size()))
            .executor(Runnable::run)
            .build();

    static Lookup version(ChainId tenant) {
        return new Lookup(tenant, LookupKind.MODEL, List.of());
    }

    Versioned current(Connection connection, ChainId tenant) throws SQLException {
        Versioned held = known.getIfPresent(tenant);
        if (held == null || !Lookup.read(connection, List.of(version(tenant))).contains(held.version())) {
            held = Jdbc.list(connection, MODEL_AND_VERSION, Models::read, tenant)
                    .get(0);
            known.put(tenant, held);
        }
        return held;
    }

    private static Versioned read(ResultSet row) throws SQLException {
        List<TypeDefinition> types = Arrays.stream((String[]) row.getArray(1).getArray())
                .map(json -> StoredJson.read(json, TypeDefinition.class))
                .toList();
        return new Versioned(Model.of(types), row.getString(2));
    }
}
