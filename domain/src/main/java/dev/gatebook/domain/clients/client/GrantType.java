package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.value.Choice;

public enum GrantType implements Choice {
    AUTHORIZATION_CODE("authorization_code"),
    REFRESH_TOKEN("refresh_token"),
    CLIENT_CREDENTIALS("client_credentials"),
    DEVICE_CODE("urn:ietf:params:oauth:grant-type:device_code"),
    TOKEN_EXCHANGE("urn:ietf:params:oauth:grant-type:token-exchange"),
    /** A sign-in on a JSON surface. No application can list it. */
    PASSWORD("password"),
    /** A token in the place of one whose session was raised. No application can list it. */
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
}
