package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("user.unlocked")
public record UserUnlocked(UserId userId) implements UserEvent {}
