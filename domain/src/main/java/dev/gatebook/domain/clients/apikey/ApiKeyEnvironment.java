package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.value.Choice;

/** A label in a key's prefix, which tells keys apart in configuration. Both kinds reach the same data. */
public enum ApiKeyEnvironment implements Choice {
    LIVE,
    TEST
}
