package dev.gatebook.persistence.audit.subscription;

import dev.gatebook.application.audit.subscription.DeliveryDispatcher;
import dev.gatebook.domain.shared.value.Refusal;
import java.time.Duration;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import reactor.core.Disposable;
import reactor.core.Disposables;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Asks for due subscriptions several times a second, for as long as the node runs. */
@Component
class DeliveryLoop implements SmartLifecycle {
    private static final Logger LOG = LoggerFactory.getLogger(DeliveryLoop.class);
    private static final Duration PAUSE = Duration.ofMillis(200);

    private final DeliveryDispatcher dispatcher;
    private volatile Disposable loop = Disposables.disposed();

    DeliveryLoop(DeliveryDispatcher dispatcher) {
        this.dispatcher = dispatcher;
    }

    @Override
    public void start() {
        loop = Mono.delay(PAUSE)
                .thenMany(Flux.defer(dispatcher::dueTurns))
                .onErrorComplete(DeliveryLoop::survive)
                .repeat()
                .flatMap(turn -> turn.onErrorComplete(DeliveryLoop::survive), Integer.MAX_VALUE)
                .subscribe();
    }

    @Override
    public void stop() {
        loop.dispose();
    }

    @Override
    public boolean isRunning() {
        return !loop.isDisposed();
    }

    private static boolean survive(Throwable failure) {
        if (!Refusal.isOutage(failure)) {
            LOG.warn("A delivery of the ledger failed, and will be tried again", failure);
        }
        return true;
    }
}
