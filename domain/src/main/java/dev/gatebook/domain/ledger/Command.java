package dev.gatebook.domain.ledger;

/** An instruction to one aggregate. */
public interface Command {}
