package dev.gatebook.application.authentication.session;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.value.Secret;

/** What a browser holds for its session: the id, a dot, and a random secret. */
public record SessionTicket(SessionId id, Secret text) {

    public static SessionTicket create(SecretGenerator secrets, SessionId id) {
        return new SessionTicket(id, secrets.secret(id.value() + "."));
    }

    public static SessionTicket read(Secret text) {
        return new SessionTicket(new SessionId(text.value().split("\\.", 2)[0]), text);
    }
}
