package dev.gatebook.application.directory.message;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A waiting mail is a row under its owner's key, so erasing them also stops it. It is tried for a year. */
public final class MailQueue implements Job {
    private static final Duration KEPT = Duration.ofDays(365);

    public record Waiting(Personal<Mail> mail) {}

    private final Ledger ledger;
    private final TransientRecords slots;
    private final MailTransport transport;
    private final Outbox outbox;
    private final Mint mint;
    private final Clock clock;
    private final MailRenderer stationery;

    public MailQueue(
            Ledger ledger,
            TransientRecords slots,
            MailTransport transport,
            Outbox outbox,
            Mint mint,
            Clock clock,
            MailRenderer stationery) {
        this.ledger = ledger;
        this.slots = slots;
        this.transport = transport;
        this.outbox = outbox;
        this.mint = mint;
        this.clock = clock;
        this.stationery = stationery;
    }

    /** Queues the letter with the write that causes it. A user without an address gets none. */
    public void post(
            LedgerTransaction write, TenantContext tenant, Owner owner, @Nullable Email to, MessageText letter) {
        post(write, tenant, owner, to, letter, clock.instant().plus(KEPT));
    }

    /** For a letter that is of no use after this time. */
    public void post(
            LedgerTransaction write,
            TenantContext tenant,
            Owner owner,
            @Nullable Email to,
            MessageText letter,
            Instant until) {
        if (to != null) {
            String id = mint.id("msg_");
            write.put(
                    slot(id),
                    new Waiting(new Personal<>(
                            owner,
                            new Mail(
                                    id,
                                    owner,
                                    to,
                                    tenant.name(),
                                    letter,
                                    new Mail.Style(
                                            Language.of(write.ownLanguage()).tag(), null, null)))),
                    until);
            write.enqueue(kind(), () -> id);
        }
    }

    @Override
    public JobKind kind() {
        return JobKind.SEND_MAIL;
    }

    @Override
    public Mono<Void> run(ChainId chain, String id) {
        return outbox.send(
                        slots.peek(chain, slot(id))
                                .mapNotNull(row -> row.mail().value())
                                .flatMap(mail -> stationery.dress(chain, mail)),
                        transport::send,
                        Mail::owner)
                .then(ledger.run(Origin.ofSystem(id, chain), write -> write.remove(slot(id))));
    }

    private static TransientRecord<Waiting> slot(String id) {
        return new TransientRecord<>("mail", id, Waiting.class);
    }
}
