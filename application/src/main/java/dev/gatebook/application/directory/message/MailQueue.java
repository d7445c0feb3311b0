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
import dev.gatebook.domain.shared.value.StoredAs;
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

    /** The mail is in English, and the text lets it be translated when it is sent. A mail that an earlier release queued has no text. */
    public record Waiting(
            @StoredAs("mail") Personal<Mail> mail,
            @StoredAs("text") @Nullable Personal<MessageText> text) {}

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

    /** Queues the mail with the write that causes it. A user without an address gets none. */
    public void post(
            LedgerTransaction transaction, TenantContext tenant, Owner owner, @Nullable Email to, MessageText wording) {
        post(transaction, tenant, owner, to, wording, clock.instant().plus(KEPT));
    }

    /** For a mail that is of no use after this time. */
    public void post(
            LedgerTransaction transaction,
            TenantContext tenant,
            Owner owner,
            @Nullable Email to,
            MessageText wording,
            Instant until) {
        if (to != null) {
            String id = ids.next("msg_");
            Mail.Style style = new Mail.Style(
                    Language.of(transaction.origin().ownLanguage()).tag(), null, null);
            Mail mail = new Mail(id, owner, to, tenant.name(), renderer.inEnglish(wording), style);
            transaction
                    .transients()
                    .put(recordOf(id), new Waiting(new Personal<>(owner, mail), new Personal<>(owner, wording)), until);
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
                                .peek(chain, recordOf(id))
                                .flatMap(row -> Mono.justOrEmpty(row.mail().value())
                                        .flatMap(mail -> renderer.render(
                                                chain,
                                                mail,
                                                row.text() == null
                                                        ? null
                                                        : row.text().value()))),
                        transport::send,
                        Mail::owner)
                .then(ledger.run(
                        Origin.ofSystem(id, chain),
                        transaction -> transaction.transients().remove(recordOf(id))));
    }

    private static TransientRecord<Waiting> recordOf(String id) {
        return new TransientRecord<>("mail", id, Waiting.class);
    }
}
