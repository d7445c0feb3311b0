package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;

@Stored("user.unlocked")
public record UserUnlocked(@StoredAs("user_id") UserId userId) implements UserEvent {}
