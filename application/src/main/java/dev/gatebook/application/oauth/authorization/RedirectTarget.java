package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.clients.client.Client;
import dev.gatebook.domain.shared.value.Refusal;

/** An enabled application and one of its registered redirect URIs. Only here may a browser be sent. */
public record RedirectTarget(Client client, String redirectUri) {
    public static RedirectTarget of(Client client, String redirectUri) {
        if (!client.config().redirectsTo(redirectUri)) {
            throw Refusal.malformed("invalid_request", "The redirect_uri is not registered for this application.");
        }
        return new RedirectTarget(client.requireEnabled(), redirectUri);
    }
}
