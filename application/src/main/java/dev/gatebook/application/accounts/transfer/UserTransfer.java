package dev.gatebook.application.accounts.transfer;

import dev.gatebook.application.directory.user.UserFilter;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.accounts.transfer.BulkExported;
import dev.gatebook.domain.shared.id.JobId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@ApplicationService
public final class UserTransfer {
    private static final int PART_ROWS = 500;
    private static final int PART_CHARACTERS = 512 * 1024;

    // A part is hashed before it commits, and each password takes some 30 ms.
    private static final int PART_PASSWORDS = 50;

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final Users users;
    private final IdGenerator ids;
    private final Clock clock;

    public UserTransfer(Ledger ledger, TransientRecords transientRecords, Users users, IdGenerator ids, Clock clock) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.users = users;
        this.ids = ids;
        this.clock = clock;
    }

    /** Stores the whole file before any of it is imported, so one that cannot be read to its end changes nothing. */
    public Mono<ImportStatus> startImport(RequestContext context, Flux<ImportRow> rows) {
        context.caller().authorityOverCredentials();
        JobId id = new JobId(ids.next(JobId.PREFIX));
        AtomicInteger parts = new AtomicInteger();
        return inParts(rows)
                .concatMapDelayError(
                        part -> store(context, ImportProgress.part(id, parts.getAndIncrement()), part)
                                .thenReturn((long) part.size()),
                        false,
                        1)
                .reduce(Long::sum)
                .switchIfEmpty(Mono.error(Refusal.invalid("empty_file", "The file", "holds no user")))
                .flatMap(total -> ledger.write(context.origin(), transaction -> {
                    ImportStatus status =
                            new ImportStatus(id, ImportStatus.State.RUNNING, total, 0, 0, List.of(), clock.instant());
                    transaction
                            .transients()
                            .put(
                                    ImportProgress.recordOf(id),
                                    new ImportProgress(
                                            status,
                                            0,
                                            context.caller().actor(),
                                            context.request().id()),
                                    clock.instant().plus(ImportProgress.KEPT));
                    ImportRun.enqueue(transaction, id, 0);
                    return status;
                }))
                .onErrorResume(
                        failure -> !Refusal.isOutage(failure),
                        failure -> ledger.run(
                                        context.origin(),
                                        transaction -> IntStream.range(0, parts.get())
                                                .forEach(number -> transaction
                                                        .transients()
                                                        .remove(ImportProgress.part(id, number))))
                                .then(Mono.error(failure)));
    }

    public Mono<ImportStatus> status(RequestContext context, JobId id) {
        return transientRecords
                .peek(context.tenantId(), ImportProgress.recordOf(id))
                .map(ImportProgress::status)
                .switchIfEmpty(Mono.error(
                        Refusal.notFound("job_not_found", "There is no such import, or it ended over a week ago.")));
    }

    /** The entry is written before the first user is read. */
    public Mono<Flux<UserView>> export(RequestContext context, FileFormat format) {
        UserFilter everyone = new UserFilter(null, null, null, null);
        return ledger.run(context.origin(), transaction -> transaction.record(new BulkExported(format)))
                .thenReturn(PageRequest.all(
                        page -> users.list(context.tenantId(), everyone, page),
                        user -> user.id().value()));
    }

    private Mono<Void> store(RequestContext context, TransientRecord<ImportProgress.Part> entry, List<ImportRow> rows) {
        return ledger.run(
                context.origin(),
                transaction -> transaction
                        .transients()
                        .put(
                                entry,
                                new ImportProgress.Part(new Personal<>(Owner.day(LocalDate.now(clock)), rows)),
                                clock.instant().plus(ImportProgress.KEPT)));
    }

    private static Flux<List<ImportRow>> inParts(Flux<ImportRow> rows) {
        AtomicInteger filled = new AtomicInteger();
        return rows.bufferUntil(row -> {
            int share = row.user() != null && row.user().password() != null ? PART_PASSWORDS : PART_ROWS;
            return filled.updateAndGet(size ->
                            (size >= PART_CHARACTERS ? 0 : size) + Math.max(row.size(), PART_CHARACTERS / share + 1))
                    >= PART_CHARACTERS;
        });
    }
}
