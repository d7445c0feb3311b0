package dev.gatebook.application.ledger;

import org.jspecify.annotations.Nullable;

/** What the ledger records of the request behind a write, and where the write reports its position. */
public final class Request {
    private final String id;
    private volatile @Nullable Client client;
    private volatile @Nullable String ledgerPosition;

    /** Personal data, stored under its owner's key. */
    public record Client(
            @Nullable String ip,
            @Nullable String userAgent,
            @Nullable String actedBy) {}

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

    /** Names the party that really sent a request whose token acts for a user. */
    public void actedBy(String party) {
        Client known = client;
        client = known == null ? new Client(null, null, party) : new Client(known.ip(), known.userAgent(), party);
    }

    public @Nullable String ledgerPosition() {
        return ledgerPosition;
    }

    public void wroteUpTo(String position) {
        ledgerPosition = position;
    }
}
