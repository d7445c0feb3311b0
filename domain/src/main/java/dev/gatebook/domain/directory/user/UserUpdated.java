package dev.gatebook.domain.directory.user;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Map;

@Stored("user.updated")
public record UserUpdated(
        @StoredAs("user_id") UserId userId,
        @StoredAs("before") Personal<Profile> before,
        @StoredAs("after") Personal<Profile> after,
        @StoredAs("verified_before") VerifiedContacts verifiedBefore,
        @StoredAs("verified_after") VerifiedContacts verifiedAfter)
        implements UserEvent {
    @Override
    public EntryData data() {
        return EntryData.of("diff", after.shown(profile -> {
            Map<String, Change> diff = Change.between(
                    requireNonNullElse(before.value(), Profile.EMPTY).describe(), profile.describe());
            diff.putAll(Change.between(verifiedBefore.describe(), verifiedAfter.describe()));
            return diff;
        }));
    }
}
