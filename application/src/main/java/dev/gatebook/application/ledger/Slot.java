package dev.gatebook.application.ledger;

/** A place for short-lived working state, such as a code or a counter. */
public record Slot<T>(String kind, String key, Class<T> type) {}
