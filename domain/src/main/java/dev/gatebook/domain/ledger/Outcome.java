package dev.gatebook.domain.ledger;

import dev.gatebook.domain.shared.Choice;

public enum Outcome implements Choice {
    SUCCESS,
    FAILURE
}
