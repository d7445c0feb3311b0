package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;

@Stored("user.exported")
public record UserExported(UserId userId) implements UserEvent {}
