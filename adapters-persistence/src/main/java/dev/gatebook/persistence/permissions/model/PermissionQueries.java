package dev.gatebook.persistence.permissions.model;

import dev.gatebook.application.permissions.model.PermissionRecords;
import dev.gatebook.application.permissions.model.RelationView;
import dev.gatebook.application.permissions.model.ResourceView;
import dev.gatebook.application.permissions.model.TypeView;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.permissions.model.TypeDefinition;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class PermissionQueries implements PermissionRecords {
    private final Reads reads;

    PermissionQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<TypeView> type(TenantId tenant, String name) {
        return reads.one(
                Query.of("SELECT * FROM resource_types WHERE tenant_id = ? AND name = ?", tenant, name),
                PermissionQueries::type);
    }

    @Override
    public Mono<List<TypeView>> types(TenantId tenant, PageRequest page) {
        return reads.list(
                Query.of("SELECT * FROM resource_types WHERE tenant_id = ?", tenant)
                        .page("name", page),
                PermissionQueries::type);
    }

    @Override
    public Mono<ResourceView> resource(TenantId tenant, ResourceRef resource) {
        return reads.one(
                Query.of(
                        "SELECT * FROM resources WHERE tenant_id = ? AND type = ? AND external_id = ?",
                        tenant,
                        resource.type(),
                        resource.externalId()),
                PermissionQueries::resource);
    }

    @Override
    public Mono<List<ResourceView>> resources(TenantId tenant, @Nullable String type, PageRequest page) {
        Query query = Query.of("SELECT * FROM resources WHERE tenant_id = ?", tenant);
        return reads.list(page(query, type, List.of("type", "external_id"), page), PermissionQueries::resource);
    }

    @Override
    public Mono<List<RelationView>> relations(
            TenantId tenant, ResourceRef resource, @Nullable String relation, PageRequest page) {
        Query query = Query.of(
                "SELECT * FROM tuples WHERE tenant_id = ? AND resource_type = ? AND resource_id = ?",
                tenant,
                resource.type(),
                resource.externalId());
        return reads.list(
                page(query, relation, List.of("relation", "subject_relation", "subject_type", "subject_id"), page),
                row -> RelationView.of(new Tuple(
                        resource,
                        row.text("relation"),
                        new SubjectRef(
                                row.text("subject_type"),
                                row.text("subject_id"),
                                TupleRows.relation(row.text("subject_relation"))))));
    }

    /** Keyset paging on several columns. One that the filter fixes stays out of the comparison, which the index could not seek by. */
    private static Query page(Query query, @Nullable String first, List<String> columns, PageRequest page) {
        query.and(columns.get(0) + " = ?", first);
        int from = first == null ? 0 : 1;
        String order = String.join(", ", columns.subList(from, columns.size()));
        if (page.after() != null) {
            Object[] key = Arrays.copyOfRange(page.after().split(" ", columns.size()), from, columns.size());
            query.append(
                    "AND (" + order + ") > (" + String.join(", ", Collections.nCopies(key.length, "?")) + ")", key);
        }
        return query.append("ORDER BY " + order + " LIMIT ?", page.rowsToFetch());
    }

    private static TypeView type(Columns row) {
        return TypeView.of(
                StoredJson.read(row.text("definition"), TypeDefinition.class),
                row.time("created_at"),
                row.time("updated_at"));
    }

    private static ResourceView resource(Columns row) {
        return new ResourceView(
                row.text("type"),
                row.text("external_id"),
                StoredJson.readObject(row.text("attributes")),
                row.time("created_at"),
                row.time("updated_at"));
    }
}
