package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.value.VaultRef;
import org.jspecify.annotations.Nullable;

public record CreateUser(
        UserId userId,
        Profile profile,
        UserState state,
        VerifiedContacts verified,
        @Nullable VaultRef passwordHash,
        boolean passwordMustBeReset,
        UserSource source)
        implements Command {}
