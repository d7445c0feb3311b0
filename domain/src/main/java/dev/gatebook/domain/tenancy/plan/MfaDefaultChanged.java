package dev.gatebook.domain.tenancy.plan;

import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;

/** It takes effect on the chain of the tenant system. Each organization's feed gets a copy. */
@Stored("policy.mfa_default_changed")
public record MfaDefaultChanged(@StoredAs("required") boolean required) implements DomainEvent {
    @Override
    public Subject target() {
        return new Subject(Subject.Type.POLICY, null);
    }

    @Override
    public EntryData data() {
        return EntryData.of("from", !required).and("to", required);
    }
}
