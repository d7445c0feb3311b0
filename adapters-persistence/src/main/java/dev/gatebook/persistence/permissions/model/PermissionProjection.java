package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.permissions.model.RelationCreated;
import dev.gatebook.domain.permissions.model.RelationDeleted;
import dev.gatebook.domain.permissions.model.ResourceCreated;
import dev.gatebook.domain.permissions.model.ResourceDeleted;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.ResourceUpdated;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.permissions.model.TupleId;
import dev.gatebook.domain.permissions.model.TypeCreated;
import dev.gatebook.domain.permissions.model.TypeDefinition;
import dev.gatebook.domain.permissions.model.TypeDeleted;
import dev.gatebook.domain.permissions.model.TypeEvent;
import dev.gatebook.domain.permissions.model.TypeUpdated;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.identity.SubjectChange;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.json.StoredJson;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.RecordedEvent;
import dev.gatebook.persistence.shared.projection.Statements;
import java.util.Map;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

@Component
class PermissionProjection implements Projection {
    private static final String ADD_TUPLE = """
        WITH sent AS (
          SELECT * FROM unnest(?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[], ?::text[])
            s (tenant, resource_type, resource_id, relation, subject_relation, subject_type, subject_id, id, at, names_resource)),
        added AS (
          INSERT INTO tuples SELECT tenant, resource_type, resource_id, relation, subject_relation, subject_type, subject_id, id FROM sent)
        INSERT INTO resources SELECT tenant, r.type, r.id, '{}', min(at::timestamptz), min(at::timestamptz)
        FROM sent, LATERAL (VALUES (resource_type, resource_id, true), (subject_type, subject_id, names_resource::boolean)) r (type, id, wanted)
        WHERE r.wanted GROUP BY 1, 2, 3 ON CONFLICT DO NOTHING""";

    @Override
    public String name() {
        return "permissions";
    }

    @Override
    public Map<String, String> tables() {
        return Map.of("resource_types", "tenant_id", "resources", "tenant_id", "tuples", "tenant_id");
    }

    @Override
    public void apply(RecordedEvent recorded, Statements sql) {
        DomainEvent any = recorded.event();
        ChainId tenant = recorded.chain();
        if (any instanceof TypeCreated event) {
            put(recorded, event.definition(), sql);
        } else if (any instanceof TypeUpdated event) {
            put(recorded, event.after(), sql);
        } else if (any instanceof TypeDeleted event) {
            sql.add("DELETE FROM resource_types WHERE tenant_id = ? AND name = ?", tenant, event.name());
        } else if (any instanceof ResourceCreated event) {
            put(recorded, event.resource(), event.attributes(), sql);
        } else if (any instanceof ResourceUpdated event) {
            put(recorded, event.resource(), event.after(), sql);
        } else if (any instanceof ResourceDeleted event) {
            delete(tenant, event.resource(), sql);
        } else if (any instanceof RelationCreated event) {
            add(recorded, event.tupleId(), event.tuple(), sql);
        } else if (any instanceof RelationDeleted event) {
            remove(tenant, event.tuple(), sql);
        } else if (any instanceof SubjectChange.UserGone event) {
            removeNaming(tenant, SubjectRef.USER, event.userId().value(), sql);
        } else if (any instanceof SubjectChange.GroupGone event) {
            removeNaming(tenant, SubjectRef.GROUP, event.groupId().value(), sql);
        }
        if (any instanceof TypeEvent || GraphState.isChangedBy(any.getClass())) {
            sql.outdate(tenant, GraphState.KEY);
        }
    }

    private static void put(RecordedEvent recorded, TypeDefinition type, Statements sql) {
        sql.add(
                """
                INSERT INTO resource_types VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (tenant_id, name) DO UPDATE
                SET (definition, position, updated_at) = (excluded.definition, excluded.position, excluded.updated_at)""",
                recorded.chain(),
                type.name(),
                StoredJson.write(type),
                recorded.position(),
                recorded.at(),
                recorded.at());
    }

    private static void put(
            RecordedEvent recorded, ResourceRef resource, Map<String, Object> attributes, Statements sql) {
        sql.add(
                """
                INSERT INTO resources VALUES (?, ?, ?, ?, ?, ?) ON CONFLICT (tenant_id, type, external_id) DO UPDATE
                SET (attributes, updated_at) = (excluded.attributes, excluded.updated_at)""",
                recorded.chain(),
                resource.type(),
                resource.externalId(),
                StoredJson.write(attributes),
                recorded.at(),
                recorded.at());
    }

    private static void delete(ChainId tenant, ResourceRef resource, Statements sql) {
        String type = resource.type();
        String id = resource.externalId();
        sql.add("DELETE FROM tuples WHERE tenant_id = ? AND resource_type = ? AND resource_id = ?", tenant, type, id);
        removeNaming(tenant, type, id, sql);
        sql.add("DELETE FROM resources WHERE tenant_id = ? AND type = ? AND external_id = ?", tenant, type, id);
    }

    private static void add(RecordedEvent recorded, TupleId id, Tuple tuple, Statements sql) {
        Stream<String> rest = Stream.of(
                id.value(),
                recorded.at().toString(),
                Boolean.toString(tuple.subject().namesResource()));
        sql.addRow(ADD_TUPLE, Stream.concat(key(recorded.chain(), tuple), rest).toList());
    }

    private static void remove(ChainId tenant, Tuple tuple, Statements sql) {
        sql.add(
                "DELETE FROM tuples WHERE (tenant_id, " + TupleRows.COLUMNS + ") = (?, ?, ?, ?, ?, ?, ?)",
                key(tenant, tuple).toArray());
    }

    private static void removeNaming(ChainId tenant, String type, String id, Statements sql) {
        sql.add("DELETE FROM tuples WHERE " + TupleRows.SUBJECT + " = ?", TupleRows.subject(tenant, type, id));
    }

    private static Stream<String> key(ChainId tenant, Tuple tuple) {
        return Stream.concat(Stream.of(tenant.value()), TupleRows.of(tuple).stream());
    }
}
