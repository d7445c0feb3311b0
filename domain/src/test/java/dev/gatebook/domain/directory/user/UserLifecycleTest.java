package dev.gatebook.domain.directory.user;

import static dev.gatebook.domain.directory.user.UserHistory.ADDRESS;
import static dev.gatebook.domain.directory.user.UserHistory.CREATED;
import static dev.gatebook.domain.directory.user.UserHistory.EMAIL;
import static dev.gatebook.domain.directory.user.UserHistory.HASH;
import static dev.gatebook.domain.directory.user.UserHistory.ID;
import static dev.gatebook.domain.directory.user.UserHistory.IDENTITY;
import static dev.gatebook.domain.directory.user.UserHistory.INCIDENT;
import static dev.gatebook.domain.directory.user.UserHistory.MOVED;
import static dev.gatebook.domain.directory.user.UserHistory.NEW_EMAIL;
import static dev.gatebook.domain.directory.user.UserHistory.NEW_HASH;
import static dev.gatebook.domain.directory.user.UserHistory.NUMBER;
import static dev.gatebook.domain.directory.user.UserHistory.PHONE;
import static dev.gatebook.domain.directory.user.UserHistory.VOUCHING;
import static dev.gatebook.domain.directory.user.UserHistory.created;
import static dev.gatebook.domain.directory.user.UserHistory.personal;

import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Value;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class UserLifecycleTest {
    private static final UserDisabled DISABLED = new UserDisabled(ID);
    private static final HoldPlaced HELD = new HoldPlaced(ID, "order");
    private static final HoldReleased RELEASED = new HoldReleased(ID, "order");
    private static final UserDeleted DELETED =
            new UserDeleted(ID, DeletionMode.NORMAL, personal(""), fingerprints(EMAIL, PHONE), null);
    private static final List<Object> OWN_COMMANDS = List.of(
            new SetPassword(ID, NEW_HASH, new SetPassword.Changed(HASH), 0),
            new SetPassword(ID, NEW_HASH, new SetPassword.Reset(EMAIL, true), 0),
            new VerifyEmail(ID, EMAIL),
            new ProveContact(ID, ADDRESS, true),
            new IdentityEvent.LinkIdentity(ID, VOUCHING, IDENTITY, true),
            new RequestEmailChange(ID, "chg_1", NEW_EMAIL),
            new CompleteEmailChange(ID, NEW_EMAIL));

    private final AggregateScenario user = new AggregateScenario(User.class);

    @Test
    void aUserIsDisabledOnce() {
        user.given(CREATED).when(new ChangeUserState(ID, UserState.DISABLED)).records(DISABLED);
        user.given(CREATED, DISABLED)
                .when(new ChangeUserState(ID, UserState.DISABLED))
                .recordsNothing();
    }

    @Test
    void aDisabledOrPendingUserIsEnabledOnce() {
        user.given(CREATED, DISABLED)
                .when(new ChangeUserState(ID, UserState.ACTIVE))
                .records(new UserEnabled(ID));
        user.given(created(UserState.PENDING, HASH, false))
                .when(new ChangeUserState(ID, UserState.ACTIVE))
                .records(new UserEnabled(ID));
        user.given(CREATED, DISABLED, new UserEnabled(ID))
                .when(new ChangeUserState(ID, UserState.ACTIVE))
                .recordsNothing();
    }

    @Test
    void onlyAnActiveUserActsForThemselves() {
        for (Object command : OWN_COMMANDS) {
            user.given(CREATED, DISABLED).when(command).refuses("account_disabled");
            user.given(created(UserState.PENDING, HASH, false)).when(command).refuses("account_disabled");
        }
    }

    @Test
    void anAdministratorSetsThePasswordOfADisabledUser() {
        user.given(CREATED, DISABLED)
                .when(new SetPassword(ID, NEW_HASH, new SetPassword.ByAdmin(false), 0))
                .records(new PasswordSetByAdmin(ID, List.of(NEW_HASH), false));
    }

    @Test
    void aHoldIsPlacedOnce() {
        user.given(CREATED).when(new SetHold(ID, "order", true)).records(HELD);
        user.given(CREATED, HELD).when(new SetHold(ID, "order", true)).recordsNothing();
    }

    @Test
    void aHoldIsReleasedOnce() {
        user.given(CREATED, HELD).when(new SetHold(ID, "order", false)).records(RELEASED);
        user.given(CREATED, HELD, RELEASED)
                .when(new SetHold(ID, "order", false))
                .recordsNothing();
    }

    @Test
    void aUserHasAtMostAHundredHolds() {
        List<HoldPlaced> others = IntStream.range(0, 99)
                .mapToObj(n -> new HoldPlaced(ID, "hold-" + n))
                .toList();
        user.given(CREATED, others).when(new SetHold(ID, "order", true)).records(HELD);
        user.given(CREATED, others, HELD).when(new SetHold(ID, "more", true)).refuses("too_many_holds");
        user.given(CREATED, others, HELD).when(new SetHold(ID, "order", true)).recordsNothing();
        user.given(CREATED, others, HELD).when(new SetHold(ID, "order", false)).records(RELEASED);
    }

    @Test
    void aHoldStopsOnlyTheUsersOwnDeletion() {
        user.given(CREATED, HELD).when(delete(DeletionMode.NORMAL, null, true)).refuses("account_on_hold");
        user.given(CREATED, HELD).when(delete(DeletionMode.NORMAL, null, false)).records(DELETED);
        user.given(CREATED, HELD, RELEASED)
                .when(delete(DeletionMode.NORMAL, null, true))
                .records(DELETED);
    }

    @Test
    void aDeletionFreesTheCurrentNamesAndKeepsItsReasonUnderTheUsersKey() {
        user.given(CREATED, MOVED, new OperatorGranted(ID))
                .when(delete(DeletionMode.NORMAL, "Ada asked", false))
                .records(new UserDeleted(
                        ID, DeletionMode.NORMAL, personal("Ada asked"), fingerprints(NEW_EMAIL, PHONE), null))
                .answers(
                        new DeleteUser.Result(List.of(HASH), List.of(new Identifier(NEW_EMAIL.value()), NUMBER), true));
    }

    @Test
    void anErasureCoversFormerNamesAndStrikesThemFromItsReason() {
        user.given(CREATED, MOVED)
                .when(delete(DeletionMode.GDPR, "Ada wrote from ada@example.com", false))
                .records(erased("[redacted] wrote from [redacted]", EMAIL, PHONE, NEW_EMAIL));
    }

    @Test
    void aDeletedUserCanStillBeErased() {
        user.given(CREATED, DELETED)
                .when(delete(DeletionMode.GDPR, null, false))
                .records(erased("", EMAIL, PHONE))
                .answers(new DeleteUser.Result(List.of(), List.of(ADDRESS, NUMBER), false));
    }

    @Test
    void anErasedUserIsNotFound() {
        for (DeletionMode mode : DeletionMode.values()) {
            user.given(CREATED, erased("", EMAIL, PHONE))
                    .when(delete(mode, null, false))
                    .refuses("user_not_found");
        }
    }

    @Test
    void aDeletedUserIsNotFound() {
        List<Object> others = List.of(
                new EditUser(ID, new Patch<ProfileForm>(null, Set.of()), true, null, false),
                new ChangeUserState(ID, UserState.DISABLED),
                new SetPassword(ID, NEW_HASH, new SetPassword.ByAdmin(false), 0),
                new ForcePasswordReset(ID, true),
                new BreachEvent.Report(ID, INCIDENT, HASH),
                new BreachEvent.Resolve(ID, INCIDENT),
                new IdentityEvent.UnlinkIdentity(ID, null),
                new SetHold(ID, "order", true),
                delete(DeletionMode.NORMAL, null, false));
        Stream.concat(OWN_COMMANDS.stream(), others.stream())
                .forEach(command -> user.given(CREATED, DELETED).when(command).refuses("user_not_found"));
    }

    private static DeleteUser delete(DeletionMode mode, String reason, boolean bySelf) {
        return new DeleteUser(ID, mode, reason, UserLifecycleTest::fingerprint, bySelf);
    }

    private static UserDeleted erased(String reason, Value... names) {
        return new UserDeleted(
                ID, DeletionMode.GDPR, new Personal<>(Owner.TENANT, reason), fingerprints(names), fingerprint(ID));
    }

    private static List<Fingerprint> fingerprints(Value... names) {
        return Stream.of(names).map(UserLifecycleTest::fingerprint).toList();
    }

    private static Fingerprint fingerprint(Value name) {
        return new Fingerprint("of " + name.value());
    }
}
