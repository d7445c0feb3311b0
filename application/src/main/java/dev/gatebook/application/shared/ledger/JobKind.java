package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.value.Value;

/** The name under which a job is queued. It is stored, so it never changes. */
public record JobKind(String value) implements Value {}
