package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

/** What only a race can reach over HTTP: a proof that was good when it was read, and is not at the commit. */
class UserPasswordTest {
    private static final UserId ID = new UserId("usr_1");
    private static final Email EMAIL = new Email("ada@example.com");
    private static final VaultRef FIRST = new VaultRef("vsc_1");
    private static final VaultRef SECOND = new VaultRef("vsc_2");
    private static final VaultRef THIRD = new VaultRef("vsc_3");
    private static final UserCreated CREATED = new UserCreated(
            ID,
            new Personal<>(Owner.user(ID), Profile.EMPTY.with(EMAIL)),
            UserState.ACTIVE,
            true,
            false,
            FIRST,
            false,
            UserSource.ADMIN);
    private static final PasswordChanged CHANGED = new PasswordChanged(ID, List.of(SECOND, FIRST));

    private final AggregateTestFixture<User> user = new AggregateTestFixture<>(User.class);

    @Test
    void aChangeKeepsTheHistoryAndDropsTheRest() {
        user.given(CREATED, CHANGED)
                .when(set(new SetPassword.Changed(SECOND)))
                .expectEvents(new PasswordChanged(ID, List.of(THIRD, SECOND)))
                .expectResultMessagePayload(new SetPassword.Result(EMAIL, THIRD, List.of(FIRST)));
    }

    @Test
    void anEarlierPasswordChangesNothing() {
        user.given(CREATED, CHANGED)
                .when(set(new SetPassword.Changed(FIRST)))
                .expectException(Refusal.class)
                .expectNoEvents();
    }

    @Test
    void aLinkToAFormerAddressResetsNothing() {
        user.given(CREATED)
                .when(set(new SetPassword.Reset(new Email("former@example.com"), true)))
                .expectException(Refusal.class)
                .expectNoEvents();
    }

    @Test
    void aDisabledUserResetsNothing() {
        user.given(CREATED, new UserDisabled(ID))
                .when(set(new SetPassword.Reset(EMAIL, true)))
                .expectExceptionMessage(User.DISABLED.getMessage())
                .expectNoEvents();
    }

    @Test
    void aDeletedUserGetsNoPassword() {
        user.given(CREATED, new UserDeleted(ID, DeletionMode.NORMAL, Personal.erased(), List.of(), null))
                .when(set(new SetPassword.ByAdmin(false)))
                .expectExceptionMessage(User.NOT_FOUND.getMessage())
                .expectNoEvents();
    }

    private static SetPassword set(SetPassword.Way way) {
        return new SetPassword(ID, THIRD, way, 1);
    }
}
