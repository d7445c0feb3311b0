package dev.gatebook.domain.shared.ledger;

/** An instruction to one aggregate. */
public interface Command {}
