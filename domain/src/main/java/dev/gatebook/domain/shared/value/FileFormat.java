package dev.gatebook.domain.shared.value;

public enum FileFormat implements Choice {
    NDJSON,
    CSV
}
