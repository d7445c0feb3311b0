package dev.gatebook.domain.user;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.domain.ledger.EntryData;
import dev.gatebook.domain.shared.Refusal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Which of a user's contacts are known to be theirs. */
public record Verified(boolean email, boolean phone) {
    public static final Verified NOTHING = new Verified(false, false);

    public Verified fitting(Profile profile) {
        if (email && profile.email() == null) {
            throw Refusal.invalid("email_verified", "needs an email");
        }
        if (phone && profile.phone() == null) {
            throw Refusal.invalid("phone_verified", "needs a phone");
        }
        return this;
    }

    /** A new contact is unverified unless the edit says otherwise. */
    Verified afterEdit(Profile before, Profile after, @Nullable Boolean saidOfEmail, @Nullable Boolean saidOfPhone) {
        return new Verified(
                        requireNonNullElse(saidOfEmail, email && Objects.equals(before.email(), after.email())),
                        requireNonNullElse(saidOfPhone, phone && Objects.equals(before.phone(), after.phone())))
                .fitting(after);
    }

    EntryData describe() {
        return EntryData.of("email_verified", email).and("phone_verified", phone);
    }
}
