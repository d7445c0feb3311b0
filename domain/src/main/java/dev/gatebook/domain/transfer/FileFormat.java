package dev.gatebook.domain.transfer;

import dev.gatebook.domain.shared.Choice;

public enum FileFormat implements Choice {
    NDJSON,
    CSV
}
