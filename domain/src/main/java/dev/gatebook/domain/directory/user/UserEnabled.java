package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("user.enabled")
public record UserEnabled(UserId userId) implements UserEvent {}
