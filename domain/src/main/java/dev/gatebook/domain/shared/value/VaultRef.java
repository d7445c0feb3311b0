package dev.gatebook.domain.shared.value;

/** Points to a secret in the vault. */
public record VaultRef(String value) implements Value {}
