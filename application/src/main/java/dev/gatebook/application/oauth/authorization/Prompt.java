package dev.gatebook.application.oauth.authorization;

import dev.gatebook.domain.shared.value.Choice;

/** OpenID Connect Core, section 3.1.2.1. */
public enum Prompt implements Choice {
    NONE,
    LOGIN,
    CONSENT,
    SELECT_ACCOUNT
}
