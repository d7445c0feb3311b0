package dev.gatebook.application.directory.message;

import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Personal;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** A waiting text is a row under its owner's key. It is tried for as long as its code works. */
public final class SmsQueue implements Job {
    public record Waiting(Personal<Sms> sms) {}

    private final Ledger ledger;
    private final TransientRecords slots;
    private final SmsTransport transport;
    private final Outbox outbox;

    public SmsQueue(Ledger ledger, TransientRecords slots, SmsTransport transport, Outbox outbox) {
        this.ledger = ledger;
        this.slots = slots;
        this.transport = transport;
        this.outbox = outbox;
    }

    void post(LedgerTransaction write, Sms sms, Instant until) {
        write.put(slot(sms.id()), new Waiting(new Personal<>(sms.owner(), sms)), until);
        write.enqueue(kind(), sms::id);
    }

    @Override
    public JobKind kind() {
        return JobKind.SEND_SMS;
    }

    @Override
    public Mono<Void> run(ChainId chain, String id) {
        return outbox.send(
                        slots.peek(chain, slot(id)).mapNotNull(row -> row.sms().value()), transport::send, Sms::owner)
                .then(ledger.run(Origin.ofSystem(id, chain), write -> write.remove(slot(id))));
    }

    private static TransientRecord<Waiting> slot(String id) {
        return new TransientRecord<>("sms", id, Waiting.class);
    }
}
