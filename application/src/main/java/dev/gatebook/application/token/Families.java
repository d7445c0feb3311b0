package dev.gatebook.application.token;

import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.TenantId;
import reactor.core.publisher.Mono;

/** Reads refresh families, from memory where it can. */
public interface Families {
    Mono<FamilyRecord> find(TenantId tenant, FamilyId id);
}
