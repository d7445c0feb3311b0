package dev.gatebook.application.directory.message;

import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.StoredAs;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A waiting mail is a row under its owner's key, so erasing them also stops it. It is tried for a year. */
@ApplicationService
public final class MailQueue implements Job {
    static final JobKind KIND = new JobKind("send_mail");

    private static final Duration KEPT = Duration.ofDays(365);

    public record Waiting(@StoredAs("mail") Personal<Mail> mail) {}

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final MailTransport transport;
    private final Outbox outbox;
    private final IdGenerator ids;
    private final Clock clock;
    private final MailRenderer renderer;

    public MailQueue(
            Ledger ledger,
            TransientRecords transientRecords,
            MailTransport transport,
            Outbox outbox,
            IdGenerator ids,
            Clock clock,
            MailRenderer renderer) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.transport = transport;
        this.outbox = outbox;
        this.ids = ids;
        this.clock = clock;
        this.renderer = renderer;
    }

    /** Queues the letter with the write that causes it. A user without an address gets none. */
    public void post(
            LedgerTransaction transaction, TenantContext tenant, Owner owner, @Nullable Email to, MessageText wording) {
        post(transaction, tenant, owner, to, wording, clock.instant().plus(KEPT));
    }

    /** For a letter that is of no use after this time. */
    public void post(
            LedgerTransaction transaction,
            TenantContext tenant,
            Owner owner,
            @Nullable Email to,
            MessageText wording,
            Instant until) {
        if (to != null) {
            String id = ids.next("msg_");
            transaction
                    .transients()
                    .put(
                            slot(id),
                            new Waiting(new Personal<>(
                                    owner,
                                    new Mail(
                                            id,
                                            owner,
                                            to,
                                            tenant.name(),
                                            wording,
                                            new Mail.Style(
                                                    Language.of(transaction
                                                                    .origin()
                                                                    .ownLanguage())
                                                            .tag(),
                                                    null,
                                                    null)))),
                            until);
            transaction.enqueue(kind(), () -> id);
        }
    }

    @Override
    public JobKind kind() {
        return KIND;
    }

    @Override
    public Mono<Void> run(ChainId chain, String id) {
        return outbox.send(
                        transientRecords
                                .peek(chain, slot(id))
                                .mapNotNull(row -> row.mail().value())
                                .flatMap(mail -> renderer.dress(chain, mail)),
                        transport::send,
                        Mail::owner)
                .then(ledger.run(
                        Origin.ofSystem(id, chain),
                        transaction -> transaction.transients().remove(slot(id))));
    }

    private static TransientRecord<Waiting> slot(String id) {
        return new TransientRecord<>("mail", id, Waiting.class);
    }
}
