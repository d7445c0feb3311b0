package dev.gatebook.application.shared.ledger;

import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.Actor;
import org.jspecify.annotations.Nullable;

/** Who writes, to which chain, and in which request. */
public record Origin(Request request, ChainId chain, Actor actor) {
    /** For work that Gatebook does by itself, with no client behind it. */
    public static Origin ofSystem(String requestId, ChainId chain) {
        return new Origin(Request.internal(requestId), chain, Actor.SYSTEM);
    }

    public Origin as(Actor other) {
        return new Origin(request, chain, other);
    }

    public Origin on(ChainId other) {
        return new Origin(request, other, actor);
    }

    /** The request's Accept-Language, if it comes from the person themselves and from no administrator. */
    public @Nullable String ownLanguage() {
        return actor.type() == Actor.Type.USER || actor.type() == Actor.Type.ANONYMOUS ? request.language() : null;
    }
}
