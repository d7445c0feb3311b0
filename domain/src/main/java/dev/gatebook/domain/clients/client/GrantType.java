package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.Choice;
import org.jspecify.annotations.Nullable;

public enum GrantType implements Choice {
    AUTHORIZATION_CODE("authorization_code"),
    REFRESH_TOKEN("refresh_token"),
    CLIENT_CREDENTIALS("client_credentials"),
    DEVICE_CODE("urn:ietf:params:oauth:grant-type:device_code"),
    TOKEN_EXCHANGE("urn:ietf:params:oauth:grant-type:token-exchange"),
    /** A sign-in on a JSON surface. */
    PASSWORD("password"),
    /** A token in the place of one whose session was raised.  */
    STEP_UP("step_up"),
    PASSWORDLESS("passwordless"),
    GUEST("guest");

    private final String value;

    GrantType(String value) {
        this.value = value;
    }

    @Override
    public String value() {
        return value;
    }

    /** Null for a grant that an application may list in its {@code grant_types}. */
    public @Nullable String whyNotListable() {
        return switch (this) {
            case PASSWORD -> "the embedded surface takes passwords";
            case STEP_UP -> "every application's users may step up";
            default -> null;
        };
    }
}
