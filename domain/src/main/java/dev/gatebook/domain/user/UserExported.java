package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;

@Stored("user.exported")
public record UserExported(UserId userId) implements UserEvent {}
