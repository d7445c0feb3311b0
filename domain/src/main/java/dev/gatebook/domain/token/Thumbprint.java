package dev.gatebook.domain.token;

import dev.gatebook.domain.shared.Value;

/** The RFC 7638 thumbprint of the key that a DPoP proof was signed with. */
public record Thumbprint(String value) implements Value {}
