package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.enabled")
public record UserEnabled(UserId userId) implements UserEvent {}
