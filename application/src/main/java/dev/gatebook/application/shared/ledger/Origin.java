package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Actor;

/** Who writes, to which chain, and in which request. */
public record Origin(Request request, ChainId chain, Actor actor) {
    /** For work that Gatebook does by itself, with no client behind it. */
    public static Origin ofSystem(String requestId, ChainId chain) {
        return new Origin(new Request(requestId, null), chain, Actor.SYSTEM);
    }

    public Origin as(Actor other) {
        return new Origin(request, chain, other);
    }

    public Origin on(ChainId other) {
        return new Origin(request, other, actor);
    }
}
