package dev.gatebook.application.tenancy.key;

import dev.gatebook.domain.tenancy.key.SigningAlgorithm;

public interface SigningKeyGenerator {
    SigningKey generate(SigningAlgorithm algorithm);
}
