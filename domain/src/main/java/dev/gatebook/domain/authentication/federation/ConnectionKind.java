package dev.gatebook.domain.authentication.federation;

import dev.gatebook.domain.shared.value.Choice;

public enum ConnectionKind implements Choice {
    OIDC,
    GITHUB,
    SAML
}
