package dev.gatebook.application.authorization;

import dev.gatebook.application.client.Client;

/** An enabled application and one of its registered redirect URIs. Only here may a browser be sent. */
public record Destination(Client client, String redirectUri) {}
