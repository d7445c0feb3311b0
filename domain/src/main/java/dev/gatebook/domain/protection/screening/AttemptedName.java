package dev.gatebook.domain.protection.screening;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Personal;
import org.jspecify.annotations.Nullable;

/** What the ledger keeps of the name that a failed attempt gave. */
public final class AttemptedName {
    private AttemptedName() {}

    /** Text that names no user and is no contact may be a password typed into the wrong field. */
    public static Personal<Identifier> recordable(@Nullable UserId userId, Personal<Identifier> identifier) {
        Identifier typed = identifier.value();
        return userId == null && typed != null && !typed.isContact() ? Personal.erased() : identifier;
    }
}
