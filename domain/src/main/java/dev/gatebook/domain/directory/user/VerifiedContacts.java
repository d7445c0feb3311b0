package dev.gatebook.domain.directory.user;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which of a user's contacts are known to be theirs. */
public record VerifiedContacts(
        @StoredAs("email") boolean email, @StoredAs("phone") boolean phone) {
    public static final VerifiedContacts NOTHING = new VerifiedContacts(false, false);

    public VerifiedContacts fitting(Profile profile) {
        if (email && profile.email() == null) {
            throw Refusal.invalid("email_verified", "needs an email");
        }
        if (phone && profile.phone() == null) {
            throw Refusal.invalid("phone_verified", "needs a phone");
        }
        return this;
    }

    /** A new contact is unverified unless the edit says otherwise. */
    VerifiedContacts afterEdit(
            Profile before, Profile after, @Nullable Boolean saidOfEmail, @Nullable Boolean saidOfPhone) {
        return new VerifiedContacts(
                        requireNonNullElse(saidOfEmail, email && Objects.equals(before.email(), after.email())),
                        requireNonNullElse(saidOfPhone, phone && Objects.equals(before.phone(), after.phone())))
                .fitting(after);
    }

    EntryData describe() {
        return EntryData.of("email_verified", email).and("phone_verified", phone);
    }
}
