package dev.gatebook.persistence.shared.writer;

/** What a write was based on has changed, so its work must run again. */
public final class Conflict extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Conflict() {
        super(null, null, false, false);
    }
}
