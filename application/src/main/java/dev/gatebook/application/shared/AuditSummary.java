package dev.gatebook.application.shared;

import java.time.Instant;

public record AuditSummary(Instant lastChangeAt) {}
