package dev.gatebook.application.shared.ledger;

/** A place for short-lived working state, such as a code or a counter. */
public record TransientRecord<T>(String kind, String key, Class<T> type) {}
