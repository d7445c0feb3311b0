package dev.gatebook.domain.tenancy.key;

import dev.gatebook.domain.shared.value.Choice;

public enum SigningAlgorithm implements Choice {
    RS256,
    RS512,
    ES256;

    @Override
    public String value() {
        return name();
    }
}
