package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.function.Function;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** The function hashes under the tenant's key. */
public record DeleteUser(
        @TargetAggregateIdentifier UserId userId,
        DeletionMode mode,
        @Nullable String reason,
        Function<Value, Fingerprint> fingerprints,
        boolean bySelf)
        implements Decision<DeleteUser.Result> {
    /** For an erasure, the names are all that the user ever had. */
    public record Result(List<VaultRef> passwords, List<Identifier> names, boolean operator) {}

    @Override
    public Class<Result> outcomeType() {
        return Result.class;
    }
}
