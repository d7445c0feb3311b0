package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;

@Stored("user.password_changed")
public record PasswordChanged(UserId userId, List<VaultRef> hashes) implements PasswordEvent {}
