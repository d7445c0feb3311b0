package dev.gatebook.application.accounts.account;

import dev.gatebook.application.directory.message.Outbox;
import dev.gatebook.application.shared.job.Job;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Choice;
import java.util.List;
import reactor.core.publisher.Mono;

/** Removes an erased owner's mail again, in case the node died between the erasure's commit and its answer. */
@ApplicationService
final class MailErasure implements Job {
    static final JobKind KIND = new JobKind("forget_mail");

    private final Outbox outbox;

    MailErasure(Outbox outbox) {
        this.outbox = outbox;
    }

    @Override
    public JobKind kind() {
        return KIND;
    }

    @Override
    public Mono<Void> run(ChainId chain, String subject) {
        String[] parts = subject.split(" ", 2);
        return outbox.forget(List.of(new Owner(Choice.parse(Owner.Kind.class, "kind", parts[0]), parts[1])));
    }
}
