package dev.gatebook.persistence.audit.history;

import dev.gatebook.domain.directory.group.GroupDeleted;
import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.permissions.evaluation.ForwardGraph;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.RelationCreated;
import dev.gatebook.domain.permissions.model.RelationDeleted;
import dev.gatebook.domain.permissions.model.ResourceDeleted;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.TypeCreated;
import dev.gatebook.domain.permissions.model.TypeDefinition;
import dev.gatebook.domain.permissions.model.TypeDeleted;
import dev.gatebook.domain.permissions.model.TypeUpdated;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.persistence.permissions.model.GraphState;
import dev.gatebook.persistence.permissions.model.NodeNumbers;
import dev.gatebook.persistence.permissions.model.TimeLimit;
import dev.gatebook.persistence.shared.event.EventCatalog;
import dev.gatebook.persistence.shared.event.StoredEvent;
import java.sql.Connection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A tenant's graph at an earlier position. Each resource that a check comes to is read from its own events, so the cost
 * follows the walk and not the tenant's size. It blocks.
 */
final class HistoricalGraph implements ForwardGraph {
    private static final int MAX_EVENTS = 200_000;
    private static final Refusal TOO_LARGE = new Refusal(
            Refusal.Kind.INVALID,
            "walk_too_large",
            "The answer needs more than " + MAX_EVENTS + " events of the past.");
    private static final String[] TYPES =
            EventCatalog.namesOf(List.of(TypeCreated.class, TypeUpdated.class, TypeDeleted.class));
    private static final String[] CHANGES = GraphState.changingEvents();
    private static final String[] DELETIONS =
            EventCatalog.namesOf(List.of(ResourceDeleted.class, GroupDeleted.class, UserDeleted.class));
    private static final String LAST_OF_EACH_TYPE = """
        SELECT DISTINCT ON (target_id) * FROM events WHERE chain_id = ? AND type = ANY (?) AND position <= ? ORDER BY target_id, position DESC""";
    private static final String ABOUT =
            "SELECT * FROM events WHERE chain_id = ? AND target_id = ? AND position <= ? AND type || '' = ANY (?) ORDER BY position";
    private static final String LAST_DELETION = """
        SELECT coalesce(max(position), 0) FROM events WHERE chain_id = ? AND target_id = ? AND position <= ? AND type || '' = ANY (?)""";
    // A resource that is only ever a subject has no event of its own.
    private static final String REGISTERED_AS_SUBJECT = """
        SELECT 1 FROM resources WHERE tenant_id = ? AND type = ? AND external_id = ?
        AND created_at <= (SELECT occurred_at FROM events WHERE chain_id = tenant_id AND position <= ? ORDER BY position DESC LIMIT 1)""";

    /** For each relation, its subjects and the positions at which they were written. */
    private static final class History {
        final Map<String, Map<SubjectRef, Long>> tuples = new HashMap<>();
        boolean registered;
    }

    private final Connection connection;
    private final TenantId tenant;
    private final long position;
    private final Model model;
    private final NodeNumbers nodes = new NodeNumbers();
    private final Map<Integer, History> histories = new HashMap<>();
    private final Map<Integer, Long> deletions = new HashMap<>();
    private final TimeLimit time = new TimeLimit();
    private int eventsRead;

    HistoricalGraph(Connection connection, TenantId tenant, long position) {
        this.connection = connection;
        this.tenant = tenant;
        this.position = position;
        List<TypeDefinition> types = new ArrayList<>();
        eachEvent(
                LAST_OF_EACH_TYPE,
                (any, at) -> {
                    if (any instanceof TypeCreated event) {
                        types.add(event.definition());
                    } else if (any instanceof TypeUpdated event) {
                        types.add(event.after());
                    }
                },
                tenant,
                TYPES,
                position);
        this.model = Model.of(types);
    }

    @Override
    public Model model() {
        return model;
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
        return historyOf(node).registered
                || number(REGISTERED_AS_SUBJECT, tenant, typeOf(node), idOf(node), position) > 0;
    }

    @Override
    public boolean isDeletedUser(int node) {
        return deletedAt(node) > 0
                || number(
                                "SELECT 1 FROM deleted_users WHERE tenant_id = ? AND id = ? AND alias IS NOT NULL",
                                tenant,
                                idOf(node))
                        > 0;
    }

    @Override
    public boolean has(int resource, String relation, int subject) {
        Long written = subjectsOf(resource, relation).get(new SubjectRef(typeOf(subject), idOf(subject), null));
        return written != null && written > deletedAt(subject);
    }

    @Override
    public void eachSet(int resource, String relation, SubjectVisitor visitor) {
        each(resource, relation, subject -> subject.relation() != null, visitor);
    }

    @Override
    public void eachSubject(int resource, String relation, SubjectVisitor visitor) {
        each(resource, relation, subject -> true, visitor);
    }

    @Override
    public void spent(int steps) {
        time.check();
    }

    @Override
    public boolean isShortOfTime() {
        return time.isShort();
    }

    /** Deleting a subject ended the tuples that named it until then. */
    private void each(int resource, String relation, Predicate<SubjectRef> wanted, SubjectVisitor visitor) {
        subjectsOf(resource, relation).forEach((subject, written) -> {
            if (wanted.test(subject) && written > deletedAt(find(subject.type(), subject.id()))) {
                visitor.visit(find(subject.type(), subject.id()), subject.relation());
            }
        });
    }

    private Map<SubjectRef, Long> subjectsOf(int resource, String relation) {
        return historyOf(resource).tuples.getOrDefault(relation, Map.of());
    }

    private History historyOf(int node) {
        return histories.computeIfAbsent(node, unread -> {
            History history = new History();
            eachEvent(ABOUT, (any, at) -> apply(history, any, at), tenant, targetOf(node), position, CHANGES);
            return history;
        });
    }

    private static void apply(History history, DomainEvent any, long at) {
        Function<String, Map<SubjectRef, Long>> subjects =
                relation -> history.tuples.computeIfAbsent(relation, name -> new LinkedHashMap<>());
        history.registered = !(any instanceof ResourceDeleted);
        if (any instanceof RelationCreated event) {
            subjects.apply(event.tuple().relation()).put(event.tuple().subject(), at);
        } else if (any instanceof RelationDeleted event) {
            subjects.apply(event.tuple().relation()).remove(event.tuple().subject());
        } else if (any instanceof MemberAdded event) {
            subjects.apply(SubjectRef.MEMBER).put(SubjectRef.user(event.userId()), at);
        } else if (any instanceof MemberRemoved event) {
            subjects.apply(SubjectRef.MEMBER).remove(SubjectRef.user(event.userId()));
        } else if (any instanceof ResourceDeleted || any instanceof GroupDeleted) {
            history.tuples.clear();
        }
    }

    private long deletedAt(int node) {
        // A user's id may be any text, so it may also look like the target of another kind of deletion.
        boolean possible = !typeOf(node).equals(SubjectRef.USER) || Ulid.isId(UserId.PREFIX, idOf(node));
        return possible
                ? deletions.computeIfAbsent(
                        node, unread -> number(LAST_DELETION, tenant, targetOf(node), position, DELETIONS))
                : 0;
    }

    private String targetOf(int node) {
        return SubjectRef.isBuiltIn(typeOf(node)) ? idOf(node) : nodes.get(node).toString();
    }

    private void eachEvent(String sql, BiConsumer<DomainEvent, Long> visitor, Object... arguments) {
        time.each(
                connection,
                sql,
                columns -> {
                    if (++eventsRead > MAX_EVENTS) {
                        throw TOO_LARGE;
                    }
                    StoredEvent row = StoredEvent.read(columns);
                    visitor.accept(row.body().decodeWithoutPersonal(), row.position());
                },
                arguments);
    }

    private long number(String sql, Object... arguments) {
        AtomicLong found = new AtomicLong();
        time.each(connection, sql, row -> found.set(row.getLong(1)), arguments);
        return found.get();
    }
}
