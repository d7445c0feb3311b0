package dev.gatebook.domain.shared.ledger;

/** A command that answers with an outcome, so that a failure can be recorded instead of thrown. */
public interface Decision<R> extends Command {
    Class<R> outcomeType();
}
