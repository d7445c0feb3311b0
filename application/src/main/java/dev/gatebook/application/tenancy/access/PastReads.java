package dev.gatebook.application.tenancy.access;

import dev.gatebook.domain.shared.ledger.Subject;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Runs a query on the tenant as it was at an earlier time, for a route's {@code as_of}. */
public interface PastReads {
    /** Without a time, it reads the present. */
    <T> Mono<T> read(RequestContext context, @Nullable String asOf, Subject about, Supplier<Mono<T>> read);
}
