package dev.gatebook.application.oauth.token;

import org.jspecify.annotations.Nullable;

/** The parameters of one grant at the token endpoint, parsed. Each grant has a record of its own. */
public interface TokenRequest {
    /** What the reply gives as {@code issued_token_type} (RFC 8693, section 2.2.1). */
    default @Nullable TokenKind issuedTokenType() {
        return null;
    }
}
