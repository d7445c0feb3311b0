package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

/** An imported hash has been replaced in the vault by Gatebook's own. */
@Stored("user.password_rehashed")
public record PasswordRehashed(UserId userId) implements UserEvent {}
