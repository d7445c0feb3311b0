package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Decision;
import dev.gatebook.domain.shared.value.Patch;
import java.util.List;
import java.util.Objects;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** The last field is the tenant's setting of that name. */
public record EditUser(
        @TargetAggregateIdentifier UserId userId,
        Patch<? extends NewProfile> patch,
        @Nullable Boolean emailVerified,
        @Nullable Boolean phoneVerified,
        boolean usernames)
        implements Decision<EditUser.Result> {
    public record Result(Profile before, Profile after, VerifiedContacts verified) {
        public List<Identifier> newIdentifiers() {
            return after.identifiers().stream()
                    .filter(name -> !before.identifiers().contains(name))
                    .toList();
        }

        public boolean changesEmail() {
            return !Objects.equals(before.email(), after.email());
        }
    }

    @Override
    public Class<Result> outcomeType() {
        return Result.class;
    }
}
