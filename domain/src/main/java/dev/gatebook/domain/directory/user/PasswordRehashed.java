package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

/** An imported hash has been replaced in the vault by Gatebook's own. */
@Stored("user.password_rehashed")
public record PasswordRehashed(@StoredAs("user_id") UserId userId) implements UserEvent {}
