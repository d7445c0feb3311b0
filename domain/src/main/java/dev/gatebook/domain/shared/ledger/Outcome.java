package dev.gatebook.domain.shared.ledger;

import dev.gatebook.domain.shared.value.Choice;

public enum Outcome implements Choice {
    SUCCESS,
    FAILURE
}
