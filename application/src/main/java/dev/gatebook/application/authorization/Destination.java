package dev.gatebook.application.authorization;

import dev.gatebook.application.client.Client;
import dev.gatebook.domain.shared.Refusal;

/** An enabled application and one of its registered redirect URIs. Only here may a browser be sent. */
public record Destination(Client client, String redirectUri) {
    public static Destination of(Client client, String redirectUri) {
        if (!client.config().redirectsTo(redirectUri)) {
            throw Refusal.malformed("invalid_request", "The redirect_uri is not registered for this application.");
        }
        return new Destination(client.requireEnabled(), redirectUri);
    }
}
