package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.unlocked")
public record UserUnlocked(UserId userId) implements UserEvent {}
