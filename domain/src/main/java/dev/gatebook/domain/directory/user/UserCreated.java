package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.VaultRef;
import org.jspecify.annotations.Nullable;

@Stored("user.created")
public record UserCreated(
        @StoredAs("user_id") UserId userId,
        @StoredAs("profile") Personal<Profile> profile,
        @StoredAs("state") UserState state,
        @StoredAs("email_verified") boolean emailVerified,
        @StoredAs("phone_verified") boolean phoneVerified,
        @StoredAs("password_hash") @Nullable VaultRef passwordHash,
        @StoredAs("password_must_be_reset") boolean passwordMustBeReset,
        @StoredAs("source") UserSource source)
        implements UserEvent {

    @Override
    public EntryData data() {
        return EntryData.of("email", profile.shown(Profile::email))
                .and("phone", profile.shown(Profile::phone))
                .and("username", profile.shown(Profile::username))
                .and("name", profile.shown(Profile::name))
                .and("email_verified", emailVerified)
                .and("phone_verified", phoneVerified)
                .and("state", state)
                .and("source", source);
    }
}
