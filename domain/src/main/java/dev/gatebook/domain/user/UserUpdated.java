package dev.gatebook.domain.user;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.ledger.Change;
import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.ledger.Stored;
import dev.gatebook.domain.shared.UserId;
import java.util.Map;

@Stored("user.updated")
public record UserUpdated(
        UserId userId,
        Personal<Profile> before,
        Personal<Profile> after,
        Verified verifiedBefore,
        Verified verifiedAfter)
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
