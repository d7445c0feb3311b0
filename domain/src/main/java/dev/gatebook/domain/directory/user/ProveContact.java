package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import org.axonframework.modelling.command.TargetAggregateIdentifier;

/** A link or a code has reached whoever reads this address. Unless they are known to own the account, its password is not theirs. */
public record ProveContact(@TargetAggregateIdentifier UserId userId, Identifier contact, boolean byOwner)
        implements Decision<ProveContact.Result> {
    /** The hashes that are no longer needed. */
    public record Result(List<VaultRef> dropped) {}

    @Override
    public Class<Result> outcomeType() {
        return Result.class;
    }
}
