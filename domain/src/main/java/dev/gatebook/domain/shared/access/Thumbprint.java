package dev.gatebook.domain.shared.access;

import dev.gatebook.domain.shared.value.Value;

/** The RFC 7638 thumbprint of the key that a DPoP proof was signed with. */
public record Thumbprint(String value) implements Value {}
