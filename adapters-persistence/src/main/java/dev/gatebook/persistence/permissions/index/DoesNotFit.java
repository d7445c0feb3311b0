package dev.gatebook.persistence.permissions.index;

/** An index would pass the node's limit, or has more names than it can number. */
final class DoesNotFit extends RuntimeException {
    private static final long serialVersionUID = 1L;

    DoesNotFit() {
        super(null, null, false, false);
    }
}
