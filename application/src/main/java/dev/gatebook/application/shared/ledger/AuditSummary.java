package dev.gatebook.application.shared.ledger;

import java.time.Instant;

public record AuditSummary(Instant lastChangeAt) {}
