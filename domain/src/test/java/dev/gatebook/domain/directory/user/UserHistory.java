package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.Map;

/** The events of one user, from which tests make a past. */
final class UserHistory {
    static final UserId ID = new UserId("usr_1");
    static final Email EMAIL = new Email("ada@example.com");
    static final Email NEW_EMAIL = new Email("ada@example.org");
    static final Phone PHONE = new Phone("+14155550123");
    static final Identifier ADDRESS = new Identifier(EMAIL.value());
    static final Identifier NUMBER = new Identifier(PHONE.value());
    static final VaultRef HASH = new VaultRef("vsc_1");
    static final VaultRef NEW_HASH = new VaultRef("vsc_2");
    static final Profile ADA =
            Profile.of(EMAIL, PHONE, null, field -> field == ProfileField.NAME ? "Ada" : null, Map.of(), Map.of());
    static final UserCreated CREATED = created(UserState.ACTIVE, HASH, false);
    static final EmailVerified VERIFIED = new EmailVerified(ID, personal(EMAIL));
    static final EmailChangeCompleted MOVED =
            new EmailChangeCompleted(ID, personal(ADA), personal(ADA.with(NEW_EMAIL)));
    static final IncidentId INCIDENT = new IncidentId("inc_1");
    static final BreachEvent.Opened BREACHED = new BreachEvent.Opened(ID, INCIDENT, HASH);
    static final BreachEvent.Resolved REPLACED =
            new BreachEvent.Resolved(ID, INCIDENT, BreachEvent.Resolution.PASSWORD_CHANGED);
    static final ConnectionId VOUCHING = new ConnectionId("con_1");
    static final ConnectionId SILENT = new ConnectionId("con_2");
    static final IdentityEvent.Identity IDENTITY = new IdentityEvent.Identity(new Fingerprint("key"), "subject");
    static final List<IdentityEvent.Linked> LINKED = List.of(
            new IdentityEvent.Linked(ID, VOUCHING, personal(IDENTITY), true),
            new IdentityEvent.Linked(ID, SILENT, personal(IDENTITY), false));

    private UserHistory() {}

    static UserCreated created(UserState state, VaultRef hash, boolean mustReset) {
        return new UserCreated(ID, personal(ADA), state, false, false, hash, mustReset, UserSource.SIGN_UP);
    }

    static <T> Personal<T> personal(T value) {
        return new Personal<>(Owner.user(ID), value);
    }
}
