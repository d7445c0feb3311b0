package dev.gatebook.application.tenancy.quota;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.tenancy.settings.Knob;
import reactor.core.publisher.Mono;

/** Counts what a tenant has of the things that knobs limit. */
public interface Usage {
    /** Empty for a knob that limits no number of things. */
    Mono<Long> of(TenantId tenant, Knob knob);
}
