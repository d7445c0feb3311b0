package dev.gatebook.domain.directory.user;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.Map;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

class UserTest {
    private static final UserId ID = new UserId("usr_1");
    private static final VaultRef HASH = new VaultRef("vsc_1");
    private static final Profile BY_EMAIL = profile(new Email("ada@example.com"), null);
    private static final Profile BY_PHONE = profile(null, new Phone("+14155550123"));
    private static final UserCreated CREATED = created(new Personal<>(Owner.user(ID), BY_EMAIL));

    private final AggregateTestFixture<User> user = new AggregateTestFixture<>(User.class);

    @Test
    void aNewUserIsActiveAndOwnsTheKeyToTheirProfile() {
        user.givenNoPriorActivity().when(create(BY_EMAIL, true, false)).expectEvents(CREATED);
    }

    @Test
    void anAbsentEmailCannotBeVerified() {
        user.givenNoPriorActivity()
                .when(create(BY_PHONE, true, true))
                .expectExceptionMessage("email_verified needs an email.")
                .expectNoEvents();
    }

    @Test
    void anAbsentPhoneCannotBeVerified() {
        user.givenNoPriorActivity()
                .when(create(BY_EMAIL, true, true))
                .expectExceptionMessage("phone_verified needs a phone.")
                .expectNoEvents();
    }

    @Test
    void aUserCanBecomeTheOperator() {
        user.given(CREATED).when(new GrantOperator(ID)).expectEvents(new OperatorGranted(ID));
    }

    @Test
    void aSecondGrantRecordsNothing() {
        user.given(CREATED, new OperatorGranted(ID))
                .when(new GrantOperator(ID))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    @Test
    void aUserWhoseKeyIsGoneStillLoads() {
        user.given(created(Personal.erased()), new OperatorGranted(ID))
                .when(new GrantOperator(ID))
                .expectSuccessfulHandlerExecution();
    }

    private static Profile profile(Email email, Phone phone) {
        return Profile.of(email, phone, null, field -> field == ProfileField.NAME ? "Ada" : null, Map.of(), Map.of());
    }

    private static CreateUser create(Profile profile, boolean emailVerified, boolean phoneVerified) {
        return new CreateUser(
                ID,
                profile,
                UserState.ACTIVE,
                new VerifiedContacts(emailVerified, phoneVerified),
                HASH,
                true,
                UserSource.ADMIN);
    }

    private static UserCreated created(Personal<Profile> profile) {
        return new UserCreated(ID, profile, UserState.ACTIVE, true, false, HASH, true, UserSource.ADMIN);
    }
}
