package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;

@Stored("user.password_reset_completed")
public record PasswordResetCompleted(
        @StoredAs("user_id") UserId userId,
        @StoredAs("hashes") List<VaultRef> hashes) implements PasswordEvent {}
