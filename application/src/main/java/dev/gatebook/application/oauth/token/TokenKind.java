package dev.gatebook.application.oauth.token;

import dev.gatebook.domain.shared.value.Choice;
import java.util.Locale;

/** The token types of RFC 8693, section 3. A JWT is an access token or an ID token. */
public enum TokenKind implements Choice {
    ACCESS_TOKEN,
    REFRESH_TOKEN,
    ID_TOKEN,
    JWT;

    @Override
    public String value() {
        return "urn:ietf:params:oauth:token-type:" + name().toLowerCase(Locale.ROOT);
    }
}
