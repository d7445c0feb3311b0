package dev.gatebook.application.ledger;

import dev.gatebook.domain.ledger.Actor;
import dev.gatebook.domain.shared.ChainId;

/** Who writes, to which chain, and in which request. */
public record Origin(Request request, ChainId chain, Actor actor) {
    public Origin as(Actor other) {
        return new Origin(request, chain, other);
    }

    public Origin on(ChainId other) {
        return new Origin(request, other, actor);
    }
}
