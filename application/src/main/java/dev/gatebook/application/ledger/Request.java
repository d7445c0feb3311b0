package dev.gatebook.application.ledger;

import org.jspecify.annotations.Nullable;

/** What the ledger records of the request behind a write, and where the write reports its position. */
public final class Request {
    private final String id;
    private final @Nullable Client client;
    private volatile @Nullable String ledgerPosition;

    /** Personal data, stored under its owner's key. */
    public record Client(@Nullable String ip, @Nullable String userAgent) {}

    public Request(String id, @Nullable Client client) {
        this.id = id;
        this.client = client;
    }

    public String id() {
        return id;
    }

    public @Nullable Client client() {
        return client;
    }

    public @Nullable String ledgerPosition() {
        return ledgerPosition;
    }

    public void wroteUpTo(String position) {
        ledgerPosition = position;
    }
}
