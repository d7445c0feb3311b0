package dev.gatebook.persistence.shared.transientstate;

import dev.gatebook.application.shared.job.ScheduledTask;
import java.time.Duration;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import reactor.core.scheduler.Schedulers;

@Component
class ExpiredRecordSweep implements ScheduledTask {
    private final TransientRecordStore store;

    ExpiredRecordSweep(TransientRecordStore store) {
        this.store = store;
    }

    @Override
    public String name() {
        return "sweep_slots";
    }

    @Override
    public Duration interval() {
        return Duration.ofMinutes(1);
    }

    @Override
    public Mono<Void> run() {
        return Mono.<Void>fromRunnable(store::sweep).subscribeOn(Schedulers.boundedElastic());
    }
}
