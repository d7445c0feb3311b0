package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.Choice;

/** How an application authenticates. The two ways of sending a secret are interchangeable. */
public enum AuthMethod implements Choice {
    NONE,
    CLIENT_SECRET_BASIC,
    CLIENT_SECRET_POST,
    PRIVATE_KEY_JWT;

    public boolean usesSecret() {
        return this == CLIENT_SECRET_BASIC || this == CLIENT_SECRET_POST;
    }
}
