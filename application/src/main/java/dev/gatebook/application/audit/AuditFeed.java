package dev.gatebook.application.audit;

import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.shared.ChainId;
import reactor.core.publisher.Mono;

/** Reads a chain. */
public interface AuditFeed {
    /** In ascending order there is always a next cursor, so that a reader can poll. */
    Mono<Page<AuditEntry>> list(ChainId chain, AuditFilter filter, PageRequest page);

    /** Recomputes every hash of the chain. */
    Mono<Verification> verify(ChainId chain);
}
