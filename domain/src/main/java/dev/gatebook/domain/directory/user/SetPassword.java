package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** The history is how many earlier hashes to keep. */
public record SetPassword(@TargetAggregateIdentifier UserId userId, VaultRef hash, Way way, int history)
        implements Decision<SetPassword.Result> {
    public sealed interface Way {}

    public record ByAdmin(boolean temporary) implements Way {}

    /** By a user who has shown the password with this hash. */
    public record Changed(VaultRef proven) implements Way {}

    /** By a link to this address, which it may verify, or with none, by a code or at a sign-in that demanded it. */
    public record Reset(@Nullable Email sentTo, boolean verifies) implements Way {}

    /** Whom to tell, the new hash, and those that are no longer needed. */
    public record Result(@Nullable Email email, VaultRef hash, List<VaultRef> dropped) {}

    @Override
    public Class<Result> outcomeType() {
        return Result.class;
    }
}
