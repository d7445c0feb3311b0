package dev.gatebook.application.directory.message;

import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import reactor.core.publisher.Mono;

/** A waiting text is a row under its owner's key. It is tried for as long as its code works. */
@ApplicationService
final class SmsQueue implements Job {
    static final JobKind KIND = new JobKind("send_sms");

    public record Waiting(@StoredAs("sms") Personal<Sms> sms) {}

    private final Ledger ledger;
    private final TransientRecords transientRecords;
    private final SmsTransport transport;
    private final Outbox outbox;

    SmsQueue(Ledger ledger, TransientRecords transientRecords, SmsTransport transport, Outbox outbox) {
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.transport = transport;
        this.outbox = outbox;
    }

    void post(LedgerTransaction transaction, Sms sms, Instant until) {
        transaction.transients().put(recordOf(sms.id()), new Waiting(new Personal<>(sms.owner(), sms)), until);
        transaction.enqueue(kind(), sms::id);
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
                                .mapNotNull(row -> row.sms().value()),
                        transport::send,
                        Sms::owner)
                .then(ledger.run(
                        Origin.ofSystem(id, chain),
                        transaction -> transaction.transients().remove(recordOf(id))));
    }

    private static TransientRecord<Waiting> recordOf(String id) {
        return new TransientRecord<>("sms", id, Waiting.class);
    }
}
