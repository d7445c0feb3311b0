package dev.gatebook.application.shared.ledger;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.shared.id.ChainId;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class InMemoryLedgerTest extends LedgerContract {
    @Override
    protected LedgerProbe newTenant() {
        return probeOf(new InMemoryTenant());
    }

    @Test
    void theContractShowsEveryKnownPreconditionHoldingAndFailing() {
        Set<Class<?>> held = new HashSet<>(Set.of(Never.class));
        Set<Class<?>> failed = new HashSet<>();
        for (Consumer<LedgerProbe> scenario : PreconditionScenarios.ALL.values()) {
            LedgerProbe probe = newTenant();
            scenario.accept(probe);
            held.addAll(probe.seenToHold);
            failed.addAll(probe.seenToFail);
        }
        Set<Class<?>> known = new InMemoryTenant().ledger.knownPreconditions();
        assertThat(held).containsExactlyInAnyOrderElementsOf(known);
        assertThat(failed).containsExactlyInAnyOrderElementsOf(known);
    }

    private static LedgerProbe probeOf(InMemoryTenant acme) {
        return new LedgerProbe(acme.ledger, acme.ledger, acme.ledger, acme.id, acme.organization) {
            @Override
            protected List<InMemoryLedger.Entry> entries(ChainId chain) {
                return acme.ledger.entries(chain);
            }

            @Override
            protected List<String> takeJobs(ChainId chain, JobKind kind) {
                String prefix = kind.value() + " ";
                return acme.ledger.jobs(chain).stream()
                        .filter(job -> job.startsWith(prefix))
                        .map(job -> job.substring(prefix.length()))
                        .toList();
            }
        };
    }
}
