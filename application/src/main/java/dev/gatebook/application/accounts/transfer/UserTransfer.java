package dev.gatebook.application.accounts.transfer;

import dev.gatebook.application.directory.user.UserFilter;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.paging.PageRequest;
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

public final class UserTransfer {
    private static final int PART_ROWS = 500;
    private static final int PART_CHARACTERS = 512 * 1024;

    // A part is hashed before it commits, and each password takes some 30 ms.
    private static final int PART_PASSWORDS = 50;

    private final Ledger ledger;
    private final TransientRecords slots;
    private final Users users;
    private final Mint mint;
    private final Clock clock;

    public UserTransfer(Ledger ledger, TransientRecords slots, Users users, Mint mint, Clock clock) {
        this.ledger = ledger;
        this.slots = slots;
        this.users = users;
        this.mint = mint;
        this.clock = clock;
    }

    /** Stores the whole file before any of it is imported, so one that cannot be read to its end changes nothing. */
    public Mono<ImportStatus> startImport(RequestContext call, Flux<ImportRow> rows) {
        call.caller().authorityOverCredentials();
        JobId id = new JobId(mint.id(JobId.PREFIX));
        AtomicInteger parts = new AtomicInteger();
        return inParts(rows)
                .concatMapDelayError(
                        part -> store(call, ImportProgress.part(id, parts.getAndIncrement()), part)
                                .thenReturn((long) part.size()),
                        false,
                        1)
                .reduce(Long::sum)
                .switchIfEmpty(Mono.error(Refusal.invalid("empty_file", "The file", "holds no user")))
                .flatMap(total -> ledger.write(call.origin(), write -> {
                    ImportStatus status =
                            new ImportStatus(id, ImportStatus.State.RUNNING, total, 0, 0, List.of(), clock.instant());
                    write.put(
                            ImportProgress.slot(id),
                            new ImportProgress(
                                    status,
                                    0,
                                    call.caller().actor(),
                                    call.request().id()),
                            clock.instant().plus(ImportProgress.KEPT));
                    ImportRun.enqueue(write, id, 0);
                    return status;
                }))
                .onErrorResume(
                        failure -> !Refusal.isOutage(failure),
                        failure -> ledger.run(
                                        call.origin(),
                                        write -> IntStream.range(0, parts.get())
                                                .forEach(number -> write.remove(ImportProgress.part(id, number))))
                                .then(Mono.error(failure)));
    }

    public Mono<ImportStatus> status(RequestContext call, JobId id) {
        return slots.peek(call.tenantId(), ImportProgress.slot(id))
                .map(ImportProgress::status)
                .switchIfEmpty(Mono.error(
                        Refusal.notFound("job_not_found", "There is no such import, or it ended over a week ago.")));
    }

    /** The entry is written before the first user is read. */
    public Mono<Flux<UserView>> export(RequestContext call, FileFormat format) {
        UserFilter everyone = new UserFilter(null, null, null, null);
        return ledger.run(call.origin(), write -> write.record(new BulkExported(format)))
                .thenReturn(PageRequest.all(
                        page -> users.list(call.tenantId(), everyone, page),
                        user -> user.id().value()));
    }

    private Mono<Void> store(RequestContext call, TransientRecord<ImportProgress.Part> slot, List<ImportRow> rows) {
        return ledger.run(
                call.origin(),
                write -> write.put(
                        slot,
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
