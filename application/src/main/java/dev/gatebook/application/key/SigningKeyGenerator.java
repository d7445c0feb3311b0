package dev.gatebook.application.key;

import dev.gatebook.domain.key.SigningAlgorithm;

public interface SigningKeyGenerator {
    SigningKey generate(SigningAlgorithm algorithm);
}
