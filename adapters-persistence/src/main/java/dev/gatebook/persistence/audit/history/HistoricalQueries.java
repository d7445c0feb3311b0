package dev.gatebook.persistence.audit.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.gatebook.application.audit.history.HistoricalState;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.domain.directory.group.GroupCreated;
import dev.gatebook.domain.directory.group.GroupDeleted;
import dev.gatebook.domain.directory.group.GroupUpdated;
import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.role.RoleCreated;
import dev.gatebook.domain.directory.role.RoleDeleted;
import dev.gatebook.domain.directory.role.RoleUpdated;
import dev.gatebook.domain.directory.user.ActivityCarriedForward;
import dev.gatebook.domain.directory.user.EmailChangeCompleted;
import dev.gatebook.domain.directory.user.UserCreated;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.directory.user.UserUpdated;
import dev.gatebook.domain.permissions.evaluation.ForwardGraph;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.persistence.shared.database.Database;
import dev.gatebook.persistence.shared.database.Jdbc;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.database.Workers;
import dev.gatebook.persistence.shared.event.EventCatalog;
import dev.gatebook.persistence.shared.event.StoredEvent;
import dev.gatebook.persistence.shared.projection.Projection;
import dev.gatebook.persistence.shared.projection.ScratchTables;
import dev.gatebook.persistence.shared.vault.KeyStore;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** Replays what concerns one object into scratch tables, and lets the ordinary queries read those. */
@Component
class HistoricalQueries implements HistoricalState, AutoCloseable {
    private static final List<String> PROJECTIONS = List.of("applications", "roles_and_groups", "users");
    private static final String[] BUNDLES = EventCatalog.namesOf(List.of(
            RoleCreated.class,
            RoleUpdated.class,
            RoleDeleted.class,
            GroupCreated.class,
            GroupUpdated.class,
            GroupDeleted.class));
    private static final String[] MEMBERSHIPS = EventCatalog.namesOf(List.of(MemberAdded.class, MemberRemoved.class));
    private static final String[] PROFILES = EventCatalog.namesOf(
            List.of(UserCreated.class, UserUpdated.class, EmailChangeCompleted.class, UserDeleted.class));
    private static final String[] UNPROJECTED = EventCatalog.ALL.namesPruned(PruningStage.SINGLE);
    private static final String[] CARRIED = EventCatalog.namesOf(List.of(ActivityCarriedForward.class));
    private static final String ABOUT =
            "SELECT * FROM events WHERE chain_id = ? AND target_id = ? AND position <= ? AND type <> ALL (?)";
    // A membership's entry is about the group, so the user is looked for in its payload.
    private static final String ABOUT_A_USER = ABOUT + """
         UNION ALL SELECT * FROM events WHERE chain_id = ? AND type = ANY (?) AND position <= ?
        UNION ALL SELECT * FROM events WHERE chain_id = ? AND type = ANY (?) AND position <= ? AND position(convert_to(?, 'UTF8') IN payload) > 0""";
    private static final String ABOUT_MEMBERS = """
        SELECT e.* FROM memberships m, LATERAL (
          SELECT * FROM events WHERE chain_id = m.tenant_id AND target_id = m.user_id AND position <= ? AND type || '' = ANY (?) OFFSET 0) e""";

    private final Database database;
    private final Reads reads;
    private final KeyStore keys;
    private final List<Projection> projections;
    private final Set<String> tables = new TreeSet<>();
    private final Workers workers = new Workers("ledger-past-", 2, 64);

    HistoricalQueries(Database database, Reads reads, KeyStore keys, List<Projection> all) {
        this.database = database;
        this.reads = reads;
        this.keys = keys;
        this.projections = all.stream()
                .filter(projection -> PROJECTIONS.contains(projection.name()))
                .toList();
        projections.forEach(projection -> tables.addAll(projection.tables().keySet()));
    }

    @Override
    public Mono<Long> positionAt(TenantId tenant, Instant time) {
        return reads.one(
                Query.of("SELECT position_at(?, ?) AS position", tenant, time), row -> row.get("position", Long.class));
    }

    @Override
    public <T> Mono<T> read(TenantId tenant, long position, Subject about, Mono<T> read) {
        String id = Input.storable("id", requireNonNull(about.id()));
        return workers.run(() -> {
            try (ScratchTables scratch = ScratchTables.open(database, tables, Duration.ofSeconds(30))) {
                scratch.connection().setAutoCommit(false);
                fill(scratch, tenant, position, about.type(), id);
                return read.contextWrite(Reads.through(scratch.connection()))
                        .contextWrite(Freshness.uncached())
                        .block();
            } catch (SQLException failure) {
                throw Jdbc.translate(failure);
            }
        });
    }

    @Override
    public <T> Mono<T> ask(TenantId tenant, long position, Function<ForwardGraph, T> question) {
        return workers.run(() -> Jdbc.with(database, connection -> {
            Jdbc.beginSnapshot(connection);
            return question.apply(new HistoricalGraph(connection, tenant, position));
        }));
    }

    @Override
    public void close() {
        workers.close();
    }

    private void fill(ScratchTables scratch, TenantId tenant, long position, Subject.Type type, String id)
            throws SQLException {
        if (type == Subject.Type.USER) {
            replay(
                    scratch,
                    tenant,
                    ABOUT_A_USER,
                    tenant,
                    id,
                    position,
                    UNPROJECTED,
                    tenant,
                    BUNDLES,
                    position,
                    tenant,
                    MEMBERSHIPS,
                    position,
                    id);
            // These are recorded later than what they tell of, which lies before any time that may be asked for.
            replay(
                    scratch,
                    tenant,
                    "SELECT * FROM events WHERE chain_id = ? AND target_id = ? AND type = ANY (?)",
                    tenant,
                    id,
                    CARRIED);
        } else {
            replay(scratch, tenant, ABOUT, tenant, id, position, UNPROJECTED);
            replay(scratch, tenant, ABOUT_MEMBERS, position, PROFILES);
        }
        String[] present = Jdbc.list(scratch.connection(), "SELECT id FROM users", row -> row.getString(1))
                .toArray(String[]::new);
        String[] erased = Jdbc.list(
                        database,
                        "SELECT id FROM deleted_users WHERE tenant_id = ? AND id = ANY (?) AND alias IS NOT NULL",
                        row -> row.getString(1),
                        tenant,
                        present)
                .toArray(String[]::new);
        Jdbc.update(
                scratch.connection(),
                "DELETE FROM memberships WHERE tenant_id = ? AND user_id = ANY (?)",
                tenant,
                erased);
        Jdbc.update(scratch.connection(), "DELETE FROM users WHERE tenant_id = ? AND id = ANY (?)", tenant, erased);
    }

    private void replay(ScratchTables scratch, TenantId tenant, String events, Object... arguments)
            throws SQLException {
        List<StoredEvent> page = new ArrayList<>();
        Jdbc.Work<Boolean> flush = connection -> {
            scratch.replay(
                    projections,
                    page,
                    keys.namedIn(
                            tenant,
                            page.stream().map(row -> new String(row.body().payload(), UTF_8))));
            return page.removeIf(any -> true);
        };
        Jdbc.each(
                scratch.connection(),
                "SELECT * FROM (" + events + ") found ORDER BY position",
                row -> {
                    page.add(StoredEvent.read(row));
                    if (page.size() == StoredEvent.PAGE) {
                        flush.run(scratch.connection());
                    }
                },
                arguments);
        flush.run(scratch.connection());
    }
}
