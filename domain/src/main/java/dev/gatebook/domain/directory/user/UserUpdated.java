package dev.gatebook.domain.directory.user;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Change;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import java.util.Map;

@Stored("user.updated")
public record UserUpdated(
        UserId userId,
        Personal<Profile> before,
        Personal<Profile> after,
        VerifiedContacts verifiedBefore,
        VerifiedContacts verifiedAfter)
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
