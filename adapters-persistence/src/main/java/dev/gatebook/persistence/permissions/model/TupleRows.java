package dev.gatebook.persistence.permissions.model;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.shared.id.ChainId;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tuple as the columns of its table's key. */
public final class TupleRows {
    public static final String COLUMNS =
            "resource_type, resource_id, relation, subject_relation, subject_type, subject_id";

    /** What the index of subjects holds. A query by it must not name the tenant in any other way. */
    static final String SUBJECT = "(tenant_id || ' ' || subject_type || ':' || subject_id)";

    private TupleRows() {}

    static List<String> of(Tuple tuple) {
        SubjectRef subject = tuple.subject();
        return List.of(
                tuple.resource().type(),
                tuple.resource().externalId(),
                tuple.relation(),
                requireNonNullElse(subject.relation(), ""),
                subject.type(),
                subject.id());
    }

    /** From the {@link #COLUMNS}, in their order. */
    public static Tuple read(ResultSet row) throws SQLException {
        return new Tuple(
                new ResourceRef(row.getString(1), row.getString(2)),
                row.getString(3),
                new SubjectRef(row.getString(5), row.getString(6), relation(row.getString(4))));
    }

    static @Nullable String relation(String column) {
        return column.isEmpty() ? null : column;
    }

    /** The value of {@link #SUBJECT}. */
    static String subject(ChainId tenant, String type, String id) {
        return tenant.value() + " " + type + ":" + id;
    }
}
