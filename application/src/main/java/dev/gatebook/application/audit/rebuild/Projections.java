package dev.gatebook.application.audit.rebuild;

import dev.gatebook.domain.shared.id.ChainId;
import java.util.Collection;
import java.util.SortedSet;
import reactor.core.publisher.Flux;

public interface Projections {
    SortedSet<String> names();

    /**
     * Rebuilds some projections of a chain, and tells the positions that it passes. Until it completes, and if it fails or
     * is cancelled, the old rows serve. It refuses a chain that does not verify.
     */
    Flux<Long> rebuild(ChainId chain, Collection<String> names);
}
