package dev.gatebook.application.message;

import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.user.Email;

/** A letter on its way. The id stays the same over retries, and the owner is whose erasure removes it. */
public record Mail(String id, Owner owner, Email to, String brand, Letter letter) {}
