package dev.gatebook.domain.shared.value;

/** An id under which a node may cache something. */
public interface CacheKey extends Value {
    /** Nodes tell each other what has changed by this name, also across releases. It stays as it is when the class is renamed. */
    String cacheName();
}
