package dev.gatebook.persistence.audit;

import dev.gatebook.application.audit.Verification;
import dev.gatebook.domain.shared.ChainId;
import dev.gatebook.domain.shared.Refusal;
import java.util.concurrent.RejectedExecutionException;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Scheduler;
import reactor.core.scheduler.Schedulers;

/** Verifies one chain at a time on a thread of its own, since a verification blocks while it reads every event. */
@Component
class VerificationQueue implements AutoCloseable {
    private final ChainVerifier verifier;
    private final Scheduler thread = Schedulers.newBoundedElastic(1, 16, "ledger-verify", 60, true);

    VerificationQueue(ChainVerifier verifier) {
        this.verifier = verifier;
    }

    Mono<Verification> verify(ChainId chain) {
        return Mono.fromCallable(() -> verifier.verify(chain))
                .subscribeOn(thread)
                .onErrorMap(
                        RejectedExecutionException.class,
                        full -> Refusal.unavailable("Too many verifications are waiting. Try again shortly."));
    }

    @Override
    public void close() {
        thread.dispose();
    }
}
