package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;

public enum ApiKeyType implements Choice {
    OPERATOR("ok"),
    SECRET("sk"),
    PUBLISHABLE("pk");

    private final String initials;

    ApiKeyType(String initials) {
        this.initials = initials;
    }

    public String initials() {
        return initials;
    }

    /** One of the types that a tenant's administrators work with. */
    public static ApiKeyType ofTenant(@Nullable String text) {
        return Choice.find(ApiKeyType.class, text)
                .filter(type -> type != OPERATOR)
                .orElseThrow(() -> Refusal.invalid("type", "must be one of secret, publishable"));
    }
}
