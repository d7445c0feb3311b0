package dev.gatebook.application.audit.proof;

import dev.gatebook.domain.shared.id.ChainId;

/** A chain's head at one moment. The hash is in base64url. */
public record Checkpoint(ChainId chain, long position, String hash) {}
