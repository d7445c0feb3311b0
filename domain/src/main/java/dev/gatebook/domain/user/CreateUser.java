package dev.gatebook.domain.user;

import dev.gatebook.domain.ledger.Command;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.shared.VaultRef;
import org.jspecify.annotations.Nullable;

public record CreateUser(
        UserId userId,
        Profile profile,
        UserState state,
        Verified verified,
        @Nullable VaultRef passwordHash,
        boolean passwordMustBeReset,
        UserSource source)
        implements Command {}
