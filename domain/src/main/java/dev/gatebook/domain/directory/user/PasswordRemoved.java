package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

/** The password was set while the address was unverified, and the address's reader has now signed in. */
@Stored("user.password_removed")
public record PasswordRemoved(@StoredAs("user_id") UserId userId) implements UserEvent {}
