package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.disabled")
public record UserDisabled(UserId userId) implements UserEvent {}
