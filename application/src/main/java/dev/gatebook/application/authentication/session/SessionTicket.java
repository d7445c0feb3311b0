package dev.gatebook.application.authentication.session;

import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.value.Secret;

/** What a browser holds for its session: the id, a dot, and a random secret. */
public record SessionTicket(SessionId id, Secret text) {
    public static SessionTicket create(Mint mint) {
        return create(mint, new SessionId(mint.id(SessionId.PREFIX)));
    }

    public static SessionTicket create(Mint mint, SessionId id) {
        return new SessionTicket(id, mint.secret(id.value() + "."));
    }

    public static SessionTicket read(Secret text) {
        return new SessionTicket(new SessionId(text.value().split("\\.", 2)[0]), text);
    }
}
