package dev.gatebook.domain.access;

import dev.gatebook.domain.shared.Choice;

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
}
