package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("user.disabled")
public record UserDisabled(UserId userId) implements UserEvent {}
