package dev.gatebook.bootstrap.support;

import dev.gatebook.application.controlplane.provisioning.SagaSteps;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.SagaMove;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import org.springframework.beans.factory.config.BeanPostProcessor;

/** Wraps the port of the sagas' steps. A move that is to fail does all its work first, and fails just before its commit. */
public final class SagaFaults implements BeanPostProcessor {
    public final class Fault implements AutoCloseable {
        private final Predicate<SagaMove> which;
        private final AtomicInteger left;
        private final RuntimeException failure;

        private Fault(Predicate<SagaMove> which, int times, RuntimeException failure) {
            this.which = which;
            this.left = new AtomicInteger(times);
            this.failure = failure;
            faults.add(this);
        }

        @Override
        public void close() {
            faults.remove(this);
        }
    }

    private final List<Fault> faults = new CopyOnWriteArrayList<>();

    public Fault fail(Predicate<SagaMove> which, int times) {
        return new Fault(which, times, Refusal.conflict("made_up", "A made-up fault."));
    }

    /** As in an outage, which uses up no tries. */
    public Fault stall(Predicate<SagaMove> which) {
        return new Fault(which, Integer.MAX_VALUE, Refusal.unavailable("A made-up outage."));
    }

    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        if (!(bean instanceof SagaSteps real)) {
            return bean;
        }
        return (SagaSteps) move -> real.prepare(move)
                .map(rest -> faults.stream()
                        .filter(fault -> fault.which.test(move) && fault.left.getAndDecrement() > 0)
                        .findFirst()
                        .map(fault -> rest.andThen(transaction -> {
                            throw fault.failure;
                        }))
                        .orElse(rest));
    }
}
