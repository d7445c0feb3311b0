package dev.gatebook.application.accounts.transfer;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.directory.user.UniqueNames;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.quota.Usage;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.accounts.transfer.BulkImported;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.settings.Knob;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/** Imports parts for some seconds, then queues its own successor, so that a long import holds up no other job. */
@ApplicationService
final class ImportRun implements Job {
    static final JobKind KIND = new JobKind("import_users");

    private static final Duration TURN = Duration.ofSeconds(8);
    private static final int HASHES_AT_ONCE = 2;
    private static final Refusal OVERTAKEN = Refusal.conflict("overtaken", "Another node has imported this part.");

    private record Checked(long line, UserRegistration.@Nullable Draft draft, ImportStatus.@Nullable RowError error) {
        List<Identifier> names() {
            return draft == null ? List.of() : draft.profile().identifiers();
        }
    }

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final Tenants tenants;
    private final Users users;
    private final UserRegistration registration;
    private final Usage usage;
    private final Clock clock;

    ImportRun(
            Ledger ledger,
            TransientRecords transientRecords,
            Tenants tenants,
            Users users,
            UserRegistration registration,
            Usage usage,
            Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.tenants = tenants;
        this.users = users;
        this.registration = registration;
        this.usage = usage;
        this.clock = clock;
    }

    static void enqueue(LedgerTransaction transaction, JobId id, int part) {
        transaction.enqueue(KIND, () -> id.value() + " " + part);
    }

    @Override
    public JobKind kind() {
        return KIND;
    }

    @Override
    public Mono<Void> run(ChainId chain, String subject) {
        Instant until = clock.instant().plus(TURN);
        return tenants.byId((TenantId) chain)
                .flatMap(tenant -> transientRecords
                        .peek(chain, ImportProgress.recordOf(new JobId(subject.split(" ", 2)[0])))
                        .filter(progress -> progress.status().state() == ImportStatus.State.RUNNING)
                        .expand(progress -> step(tenant, progress, until))
                        .then())
                .onErrorComplete(OVERTAKEN::equals);
    }

    /** Answers with the progress to go on from, or empty at the end of the turn. */
    private Mono<ImportProgress> step(TenantContext tenant, ImportProgress progress, Instant until) {
        return transientRecords
                .peek(tenant.id(), ImportProgress.part(progress.status().id(), progress.nextPart()))
                .mapNotNull(part -> part.rows().value())
                .flatMapIterable(rows -> rows)
                .flatMapSequential(row -> check(tenant, row), HASHES_AT_ONCE)
                .collectList()
                .flatMap(rows -> users.taken(
                                tenant.id(),
                                rows.stream()
                                        .flatMap(row -> row.names().stream())
                                        .toList())
                        .flatMap(taken -> ledger.write(
                                new Origin(Request.internal(progress.requestId()), tenant.id(), progress.actor()),
                                transaction ->
                                        commit(transaction, tenant, progress, rows, new HashSet<>(taken), until)))
                        // Someone has taken a name, or the last of the room, between the look-up and the commit.
                        .retryWhen(Retry.max(10)
                                .filter(failure -> failure instanceof Refusal refusal
                                        && Set.of(UniqueNames.TAKEN, Knob.LIMIT_REACHED)
                                                .contains(refusal.code()))))
                .flatMap(Mono::justOrEmpty);
    }

    private Mono<Checked> check(TenantContext tenant, ImportRow row) {
        return row.user() == null
                ? Mono.just(new Checked(row.line(), null, row.error()))
                : registration
                        .prepare(tenant, row.user())
                        .map(draft -> new Checked(row.line(), draft, null))
                        .onErrorResume(
                                failure -> failure instanceof Refusal && !Refusal.isOutage(failure),
                                refusal -> Mono.just(new Checked(
                                        row.line(), null, ImportStatus.RowError.of(row.line(), (Refusal) refusal))));
    }

    private Optional<ImportProgress> commit(
            LedgerTransaction transaction,
            TenantContext tenant,
            ImportProgress progress,
            List<Checked> rows,
            Set<Identifier> taken,
            Instant until) {
        JobId id = progress.status().id();
        if (!progress.equals(transaction.transients().read(ImportProgress.recordOf(id)))) {
            throw OVERTAKEN;
        }
        // No rows means that the part has expired or its key is gone.
        ImportStatus status = rows.isEmpty()
                ? progress.status().abandoned()
                : add(transaction, tenant, progress.status(), rows, taken);
        ImportProgress next =
                new ImportProgress(status, progress.nextPart() + 1, progress.actor(), progress.requestId());
        transaction.transients().remove(ImportProgress.part(id, progress.nextPart()));
        transaction
                .transients()
                .put(ImportProgress.recordOf(id), next, clock.instant().plus(ImportProgress.KEPT));
        if (status.state() != ImportStatus.State.RUNNING) {
            transaction.record(new BulkImported(
                    id, status.imported(), status.failed(), status.state() == ImportStatus.State.COMPLETED));
        } else if (clock.instant().isBefore(until)) {
            return Optional.of(next);
        } else {
            enqueue(transaction, id, next.nextPart());
        }
        return Optional.empty();
    }

    private ImportStatus add(
            LedgerTransaction transaction,
            TenantContext tenant,
            ImportStatus status,
            List<Checked> rows,
            Set<Identifier> taken) {
        Integer limit = tenant.settings().limit(Knob.MAX_USERS);
        long used = limit == null ? 0 : transaction.await(usage.of(tenant.id(), Knob.MAX_USERS));
        List<UserRegistration.Draft> fresh = new ArrayList<>();
        List<ImportStatus.RowError> errors = new ArrayList<>();
        for (Checked row : rows) {
            Optional<Identifier> clash =
                    row.names().stream().filter(taken::contains).findFirst();
            if (row.draft() == null || clash.isPresent()) {
                errors.add(clash.map(name -> ImportStatus.RowError.of(row.line(), UniqueNames.taken(name)))
                        .orElseGet(() -> requireNonNull(row.error())));
            } else if (limit != null && used + fresh.size() >= limit) {
                errors.add(ImportStatus.RowError.of(row.line(), Knob.MAX_USERS.reached(limit)));
            } else {
                taken.addAll(row.names());
                fresh.add(row.draft());
            }
        }
        UserRegistration.add(transaction, tenant, fresh, UserSource.IMPORT);
        return status.after(fresh.size(), errors);
    }
}
