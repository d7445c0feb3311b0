package dev.gatebook.domain.directory.user;

import static dev.gatebook.domain.directory.user.UserHistory.ADA;
import static dev.gatebook.domain.directory.user.UserHistory.ADDRESS;
import static dev.gatebook.domain.directory.user.UserHistory.BREACHED;
import static dev.gatebook.domain.directory.user.UserHistory.CREATED;
import static dev.gatebook.domain.directory.user.UserHistory.EMAIL;
import static dev.gatebook.domain.directory.user.UserHistory.HASH;
import static dev.gatebook.domain.directory.user.UserHistory.ID;
import static dev.gatebook.domain.directory.user.UserHistory.IDENTITY;
import static dev.gatebook.domain.directory.user.UserHistory.LINKED;
import static dev.gatebook.domain.directory.user.UserHistory.MOVED;
import static dev.gatebook.domain.directory.user.UserHistory.NEW_EMAIL;
import static dev.gatebook.domain.directory.user.UserHistory.NEW_HASH;
import static dev.gatebook.domain.directory.user.UserHistory.NUMBER;
import static dev.gatebook.domain.directory.user.UserHistory.PHONE;
import static dev.gatebook.domain.directory.user.UserHistory.REPLACED;
import static dev.gatebook.domain.directory.user.UserHistory.SILENT;
import static dev.gatebook.domain.directory.user.UserHistory.VERIFIED;
import static dev.gatebook.domain.directory.user.UserHistory.VOUCHING;
import static dev.gatebook.domain.directory.user.UserHistory.created;
import static dev.gatebook.domain.directory.user.UserHistory.personal;

import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.value.Patch;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class UserContactTest {
    private static final PhoneVerified PHONE_VERIFIED = new PhoneVerified(ID, personal(PHONE));
    private static final VerifiedContacts EMAIL_ONLY = new VerifiedContacts(true, false);

    private final AggregateScenario user = new AggregateScenario(User.class);

    @Test
    void anEditedAddressIsNoLongerVerified() {
        VerifiedContacts phoneOnly = new VerifiedContacts(false, true);
        user.given(CREATED, VERIFIED, PHONE_VERIFIED)
                .when(edit(NEW_EMAIL.value(), null))
                .records(new UserUpdated(
                        ID, personal(ADA), personal(ADA.with(NEW_EMAIL)), new VerifiedContacts(true, true), phoneOnly))
                .answers(new EditUser.Result(ADA, ADA.with(NEW_EMAIL), phoneOnly));
    }

    @Test
    void anEditMayChangeOnlyWhatIsVerified() {
        UserUpdated updated = new UserUpdated(ID, personal(ADA), personal(ADA), VerifiedContacts.NOTHING, EMAIL_ONLY);
        user.given(CREATED).when(edit(EMAIL.value(), true)).records(updated);
        user.given(CREATED, updated)
                .when(edit(EMAIL.value(), null))
                .recordsNothing()
                .answers(new EditUser.Result(ADA, ADA, EMAIL_ONLY));
    }

    @Test
    void aRemovedAddressCannotBeVerified() {
        user.given(CREATED).when(edit(null, true)).refuses("validation_failed", "email_verified");
    }

    @Test
    void anAddressIsVerifiedOnce() {
        user.given(CREATED).when(new VerifyEmail(ID, EMAIL)).records(VERIFIED);
        user.given(CREATED, VERIFIED).when(new VerifyEmail(ID, EMAIL)).recordsNothing();
    }

    @Test
    void aProofOfAFormerAddressProvesNothing() {
        user.given(CREATED, MOVED).when(new VerifyEmail(ID, EMAIL)).refuses("account_changed");
        user.given(CREATED, MOVED).when(new ProveContact(ID, ADDRESS, false)).refuses("account_changed");
    }

    @Test
    void aProofByTheOwnerKeepsPasswordAndIdentities() {
        user.given(CREATED, LINKED)
                .when(new ProveContact(ID, ADDRESS, true))
                .records(VERIFIED)
                .answers(new ProveContact.Result(List.of()));
    }

    @Test
    void aFirstProofByAnyoneElseRemovesWhatAnEarlierClaimantSetUp() {
        user.given(CREATED, LINKED, BREACHED)
                .when(new ProveContact(ID, ADDRESS, false))
                .records(new PasswordRemoved(ID), REPLACED, unlinked(SILENT), VERIFIED)
                .answers(new ProveContact.Result(List.of(HASH)));
    }

    @Test
    void aProofRemovesNoPasswordWhereThereIsNone() {
        user.given(created(UserState.ACTIVE, null, false))
                .when(new ProveContact(ID, NUMBER, false))
                .records(PHONE_VERIFIED);
        user.given(CREATED, new PasswordRemoved(ID), VERIFIED)
                .when(new ProveContact(ID, NUMBER, false))
                .records(PHONE_VERIFIED);
    }

    @Test
    void aProofOfAVerifiedContactRecordsNothing() {
        user.given(CREATED, LINKED, VERIFIED)
                .when(new ProveContact(ID, ADDRESS, false))
                .recordsNothing()
                .answers(new ProveContact.Result(List.of()));
        user.given(CREATED, PHONE_VERIFIED)
                .when(new ProveContact(ID, NUMBER, false))
                .recordsNothing();
    }

    @Test
    void aRequestForANewAddressIsRecorded() {
        user.given(CREATED)
                .when(new RequestEmailChange(ID, "chg_1", NEW_EMAIL))
                .records(new EmailChangeRequested(ID, "chg_1", personal(NEW_EMAIL)));
    }

    @Test
    void aCompletedChangeVerifiesTheNewAddress() {
        user.given(CREATED)
                .when(new CompleteEmailChange(ID, NEW_EMAIL))
                .records(MOVED)
                .answers(new EditUser.Result(ADA, ADA.with(NEW_EMAIL), EMAIL_ONLY));
    }

    @Test
    void aLinkRecordsWhetherTheProviderVouchedForTheAddress() {
        user.given(CREATED)
                .when(new IdentityEvent.LinkIdentity(ID, VOUCHING, IDENTITY, true))
                .records(LINKED.get(0));
        user.given(CREATED)
                .when(new IdentityEvent.LinkIdentity(ID, SILENT, IDENTITY, false))
                .records(LINKED.get(1));
    }

    @Test
    void aNamedIdentityIsUnlinkedOnce() {
        user.given(CREATED, LINKED)
                .when(new IdentityEvent.UnlinkIdentity(ID, VOUCHING))
                .records(unlinked(VOUCHING));
        user.given(CREATED, LINKED, unlinked(VOUCHING))
                .when(new IdentityEvent.UnlinkIdentity(ID, VOUCHING))
                .recordsNothing();
    }

    @Test
    void withoutANameOnlyIdentitiesThatNobodyVouchedForAreUnlinked() {
        user.given(CREATED, LINKED)
                .when(new IdentityEvent.UnlinkIdentity(ID, null))
                .records(unlinked(SILENT));
    }

    @Test
    void noProviderHasVouchedForANewAddress() {
        UserUpdated edited =
                new UserUpdated(ID, MOVED.before(), MOVED.after(), VerifiedContacts.NOTHING, VerifiedContacts.NOTHING);
        for (Object change : List.of(MOVED, edited)) {
            user.given(CREATED, LINKED, change)
                    .when(new IdentityEvent.UnlinkIdentity(ID, null))
                    .records(unlinked(VOUCHING), unlinked(SILENT));
        }
    }

    @Test
    void anEditThatKeepsTheAddressKeepsWhatWasVouchedFor() {
        user.given(
                        CREATED,
                        LINKED,
                        new UserUpdated(ID, personal(ADA), personal(ADA), VerifiedContacts.NOTHING, EMAIL_ONLY))
                .when(new IdentityEvent.UnlinkIdentity(ID, null))
                .records(unlinked(SILENT));
    }

    @Test
    void aResetThatVerifiesTheAddressUnlinksWhatNobodyVouchedFor() {
        user.given(CREATED, LINKED, BREACHED)
                .when(new SetPassword(ID, NEW_HASH, new SetPassword.Reset(EMAIL, true), 0))
                .records(new PasswordResetCompleted(ID, List.of(NEW_HASH)), unlinked(SILENT), VERIFIED, REPLACED);
    }

    @Test
    void anyOtherResetOnlySetsThePassword() {
        for (SetPassword.Way way : List.of(new SetPassword.Reset(EMAIL, false), new SetPassword.Reset(null, true))) {
            user.given(CREATED, LINKED)
                    .when(new SetPassword(ID, NEW_HASH, way, 0))
                    .records(new PasswordResetCompleted(ID, List.of(NEW_HASH)));
        }
    }

    private static IdentityEvent.Unlinked unlinked(ConnectionId connection) {
        return new IdentityEvent.Unlinked(ID, connection);
    }

    private static EditUser edit(String email, Boolean verified) {
        ProfileForm form = new ProfileForm(email, null, null, Map.of(), null, null);
        return new EditUser(ID, new Patch<>(form, Set.of("email")), verified, null, false);
    }
}
