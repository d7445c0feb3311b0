package dev.gatebook.domain.shared;

/** Points to a secret in the vault. */
public record VaultRef(String value) implements Value {}
