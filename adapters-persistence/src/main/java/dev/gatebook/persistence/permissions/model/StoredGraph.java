package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.ArrayList;
import java.util.List;
import org.springframework.jdbc.core.RowCallbackHandler;

/** A snapshot as the evaluator reads it, with a query for each step. Nodes are numbered as they are met. */
final class StoredGraph implements Graph {
    private static final String ON_RESOURCE =
            " FROM edges WHERE tenant_id = ? AND resource_type = ? AND resource_id = ? AND relation = ?";
    private static final String SUBJECTS = "SELECT subject_type, subject_id, subject_relation" + ON_RESOURCE;
    private static final String USES =
            "SELECT resource_type, resource_id, relation, subject_relation FROM tuples WHERE " + TupleRows.SUBJECT
                    + """
         = ? UNION ALL
        SELECT 'group', bundle_id, 'member', '' FROM memberships WHERE tenant_id = ? AND user_id = ? AND left(bundle_id, 4) = 'grp_'""";

    private final Snapshots.Snapshot snapshot;
    private final TenantId tenant;
    private final TimeLimit time = new TimeLimit();
    private final NodeNumbers nodes = new NodeNumbers();

    StoredGraph(Snapshots.Snapshot snapshot) {
        this.snapshot = snapshot;
        this.tenant = snapshot.tenant();
    }

    @Override
    public Model model() {
        return snapshot.model();
    }

    @Override
    public int find(String type, String id) {
        return nodes.number(type, id);
    }

    @Override
    public String typeOf(int node) {
        return nodes.get(node).type();
    }

    @Override
    public String idOf(int node) {
        return nodes.get(node).externalId();
    }

    @Override
    public boolean isRegistered(int node) {
        return exists(
                "SELECT 1 FROM resources WHERE tenant_id = ? AND type = ? AND external_id = ?",
                tenant,
                typeOf(node),
                idOf(node));
    }

    @Override
    public boolean isDeletedUser(int node) {
        return exists("SELECT 1 FROM deleted_users WHERE tenant_id = ? AND id = ?", tenant, idOf(node));
    }

    @Override
    public boolean has(int resource, String relation, int subject) {
        return exists(
                "SELECT 1" + ON_RESOURCE + " AND subject_relation = '' AND subject_type = ? AND subject_id = ?",
                tenant,
                typeOf(resource),
                idOf(resource),
                relation,
                typeOf(subject),
                idOf(subject));
    }

    @Override
    public void eachSet(int resource, String relation, SubjectVisitor visitor) {
        eachSubject(SUBJECTS + " AND subject_relation > ''", resource, relation, visitor);
    }

    @Override
    public void eachSubject(int resource, String relation, SubjectVisitor visitor) {
        eachSubject(SUBJECTS, resource, relation, visitor);
    }

    @Override
    public void eachUse(int node, UseVisitor visitor) {
        each(
                USES,
                row -> visitor.visit(
                        find(row.getString(1), row.getString(2)),
                        row.getString(3),
                        TupleRows.relation(row.getString(4))),
                TupleRows.subject(tenant, typeOf(node), idOf(node)),
                tenant,
                typeOf(node).equals(SubjectRef.USER) ? idOf(node) : "");
    }

    @Override
    public List<String> resources(String type, String after, int limit) {
        return ids(
                "SELECT external_id FROM resources WHERE tenant_id = ? AND type = ? AND external_id > ? ORDER BY 1 LIMIT ?",
                tenant,
                type,
                after,
                limit);
    }

    @Override
    public List<String> subjects(int resource, String relation, String type, String after, int limit) {
        if (typeOf(resource).equals(SubjectRef.GROUP)) {
            return !type.equals(SubjectRef.USER)
                    ? List.of()
                    : ids(
                            "SELECT user_id FROM memberships WHERE tenant_id = ? AND bundle_id = ? AND user_id > ? ORDER BY 1 LIMIT ?",
                            tenant,
                            idOf(resource),
                            after,
                            limit);
        }
        return ids("""
                SELECT subject_id FROM tuples WHERE (tenant_id, resource_type, resource_id, relation, subject_relation, subject_type) = (?, ?, ?, ?, '', ?)
                AND subject_id > ? ORDER BY 1 LIMIT ?""", tenant, typeOf(resource), idOf(resource), relation, type, after, limit);
    }

    @Override
    public void spent(int steps) {
        time.check();
    }

    @Override
    public boolean isShortOfTime() {
        return time.isShort();
    }

    private void eachSubject(String sql, int resource, String relation, SubjectVisitor visitor) {
        each(
                sql,
                row -> visitor.visit(find(row.getString(1), row.getString(2)), TupleRows.relation(row.getString(3))),
                tenant,
                typeOf(resource),
                idOf(resource),
                relation);
    }

    private boolean exists(String sql, Object... arguments) {
        return !ids(sql, arguments).isEmpty();
    }

    private List<String> ids(String sql, Object... arguments) {
        List<String> ids = new ArrayList<>();
        each(sql, row -> ids.add(row.getString(1)), arguments);
        return ids;
    }

    private void each(String sql, RowCallbackHandler visitor, Object... arguments) {
        time.each(snapshot.connection(), sql, visitor, arguments);
    }
}
