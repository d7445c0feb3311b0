package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.SubjectChange;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Also ends the user's memberships and consents, and the invitations to these identifiers.
 *
 * @param alias what stands for an erased user's id from now on
 */
@Stored(UserDeleted.TYPE)
public record UserDeleted(
        @StoredAs("user_id") UserId userId,
        @StoredAs("mode") DeletionMode mode,
        @StoredAs("reason") Personal<String> reason,
        @StoredAs("identifiers") List<Fingerprint> identifiers,
        @StoredAs("alias") @Nullable Fingerprint alias)
        implements UserEvent, SubjectChange.UserGone {
    public static final String TYPE = "user.deleted";

    @Override
    public EntryData data() {
        return EntryData.of("mode", mode).and("reason", reason.shown(text -> text.isEmpty() ? null : text));
    }
}
