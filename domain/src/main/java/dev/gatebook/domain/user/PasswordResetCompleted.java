package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.shared.VaultRef;
import java.util.List;

@Stored("user.password_reset_completed")
public record PasswordResetCompleted(UserId userId, List<VaultRef> hashes) implements PasswordEvent {}
