package dev.gatebook.domain.directory.user;

import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.shared.value.VaultRef;
import java.util.List;
import java.util.Objects;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** An account. Its sign-ins go on the streams of its sessions, which keeps this one short. */
public class User {
    public static final Refusal NOT_FOUND = Owner.NO_SUCH_USER;
    public static final Refusal DISABLED = Refusal.forbidden("account_disabled", "This account is disabled.")
            .shownAs(Text.of("refusal.account_disabled"));

    public static final Refusal OUTDATED = Refusal.conflict(
            "account_changed", "The account's address or password has changed meanwhile. Please start again.");

    @AggregateIdentifier
    @Nullable
    UserId id;

    private final FormerIdentifiers formerIdentifiers = new FormerIdentifiers();
    private final PasswordState passwords = new PasswordState();
    private final IdentityLinks identities = new IdentityLinks();
    private final AccountHolds holds = new AccountHolds();
    private Profile profile = Profile.EMPTY;
    private VerifiedContacts verified = VerifiedContacts.NOTHING;
    private UserState state = UserState.ACTIVE;
    private boolean operator;
    private @Nullable DeletionMode deleted;

    User() {}

    @CommandHandler
    User(CreateUser command) {
        VerifiedContacts checked = command.verified().fitting(command.profile());
        apply(new UserCreated(
                command.userId(),
                personal(command.userId(), command.profile()),
                command.state(),
                checked.email(),
                checked.phone(),
                command.passwordHash(),
                command.passwordMustBeReset(),
                command.source()));
    }

    @CommandHandler
    void grant(GrantOperator command) {
        if (!operator) {
            apply(new OperatorGranted(command.userId()));
        }
    }

    @CommandHandler
    EditUser.Result edit(EditUser command) {
        requireExists();
        Profile before = profile;
        Profile after = before.patched(command.patch(), command.usernames());
        VerifiedContacts now = verified.afterEdit(before, after, command.emailVerified(), command.phoneVerified());
        if (!after.equals(before) || !now.equals(verified)) {
            apply(new UserUpdated(
                    command.userId(),
                    personal(command.userId(), before),
                    personal(command.userId(), after),
                    verified,
                    now));
        }
        return new EditUser.Result(before, after, now);
    }

    @CommandHandler
    void change(ChangeUserState command) {
        requireExists();
        if (command.state() != state) {
            apply(
                    command.state() == UserState.DISABLED
                            ? new UserDisabled(command.userId())
                            : new UserEnabled(command.userId()));
        }
    }

    @CommandHandler
    SetPassword.Result set(SetPassword command) {
        requireExists();
        if (command.way() instanceof SetPassword.Changed change) {
            requireActive(passwords.isCurrent(change.proven()));
        } else if (command.way() instanceof SetPassword.Reset reset) {
            requireActive(reset.sentTo() == null || reset.sentTo().equals(profile.email()));
        }
        List<VaultRef> dropped = passwords.set(command);
        if (command.way() instanceof SetPassword.Reset reset && reset.sentTo() != null && reset.verifies()) {
            identities.unlinkUnvouched(command.userId());
            verify(new VerifyEmail(command.userId(), reset.sentTo()));
        }
        passwords.resolveIncident(command.userId(), BreachEvent.Resolution.PASSWORD_CHANGED);
        return new SetPassword.Result(profile.email(), command.hash(), dropped);
    }

    @CommandHandler
    void force(ForcePasswordReset command) {
        requireExists();
        passwords.requireReset(command.userId(), command.required());
    }

    @CommandHandler
    boolean report(BreachEvent.Report command) {
        requireExists();
        return passwords.report(command);
    }

    @CommandHandler
    void resolve(BreachEvent.Resolve command) {
        requireExists();
        passwords.resolve(command);
    }

    @CommandHandler
    void verify(VerifyEmail command) {
        requireActive(command.email().equals(profile.email()));
        if (!verified.email()) {
            apply(new EmailVerified(command.userId(), personal(command.userId(), command.email())));
        }
    }

    @CommandHandler
    ProveContact.Result prove(ProveContact command) {
        requireActive(profile.identifiers().contains(command.contact()));
        boolean byMail = command.contact().channel() == ContactChannel.EMAIL;
        if (byMail ? verified.email() : verified.phone()) {
            return new ProveContact.Result(List.of());
        }
        UserId user = command.userId();
        List<VaultRef> dropped = List.of();
        if (!command.byOwner()) {
            dropped = passwords.remove(user);
            identities.unlinkUnvouched(user);
        }
        String address = command.contact().value();
        apply(
                byMail
                        ? new EmailVerified(user, personal(user, new Email(address)))
                        : new PhoneVerified(user, personal(user, new Phone(address))));
        return new ProveContact.Result(dropped);
    }

    @CommandHandler
    void link(IdentityEvent.LinkIdentity command) {
        requireActive(true);
        apply(new IdentityEvent.Linked(
                command.userId(),
                command.connectionId(),
                personal(command.userId(), command.identity()),
                command.vouched()));
    }

    @CommandHandler
    void unlink(IdentityEvent.UnlinkIdentity command) {
        requireExists();
        if (command.connectionId() == null) {
            identities.unlinkUnvouched(command.userId());
        } else {
            identities.unlink(command.userId(), command.connectionId());
        }
    }

    @CommandHandler
    void request(RequestEmailChange command) {
        requireActive(true);
        apply(new EmailChangeRequested(
                command.userId(), command.changeId(), personal(command.userId(), command.email())));
    }

    @CommandHandler
    EditUser.Result complete(CompleteEmailChange command) {
        requireActive(true);
        Profile before = profile;
        apply(new EmailChangeCompleted(
                command.userId(),
                personal(command.userId(), before),
                personal(command.userId(), before.with(command.email()))));
        return new EditUser.Result(before, profile, verified);
    }

    @CommandHandler
    void hold(SetHold command) {
        requireExists();
        holds.set(command);
    }

    /** A deleted user can still be erased. */
    @CommandHandler
    DeleteUser.Result delete(DeleteUser command) {
        if (deleted == DeletionMode.GDPR || deleted == command.mode()) {
            throw NOT_FOUND;
        }
        if (command.bySelf()) {
            holds.requireNone();
        }
        boolean erasing = command.mode() == DeletionMode.GDPR;
        DeleteUser.Result result = new DeleteUser.Result(
                passwords.hashes(),
                List.copyOf(erasing ? formerIdentifiers.identifiers() : profile.identifiers()),
                operator);
        List<Fingerprint> names =
                result.names().stream().map(command.fingerprints()).toList();
        Personal<String> reason = erasing
                ? new Personal<>(
                        Owner.TENANT, command.reason() == null ? "" : formerIdentifiers.strikeFrom(command.reason()))
                : personal(command.userId(), requireNonNullElse(command.reason(), ""));
        apply(new UserDeleted(
                command.userId(),
                command.mode(),
                reason,
                names,
                erasing ? command.fingerprints().apply(command.userId()) : null));
        return result;
    }

    private void requireExists() {
        if (deleted != null) {
            throw NOT_FOUND;
        }
    }

    private void requireActive(boolean proofStillHolds) {
        requireExists();
        if (state != UserState.ACTIVE) {
            throw DISABLED;
        }
        if (!proofStillHolds) {
            throw OUTDATED;
        }
    }

    private static <T> Personal<T> personal(UserId owner, T value) {
        return new Personal<>(Owner.user(owner), value);
    }

    private void become(Personal<Profile> next) {
        Profile before = profile;
        profile = requireNonNullElse(next.value(), Profile.EMPTY);
        formerIdentifiers.add(profile);
        if (!Objects.equals(before.email(), profile.email())) {
            identities.onNewAddress();
        }
    }

    @EventSourcingHandler
    void on(UserEvent event) {
        if (event instanceof UserCreated created) {
            id = created.userId();
            become(created.profile());
            verified = new VerifiedContacts(created.emailVerified(), created.phoneVerified());
            state = created.state();
        } else if (event instanceof OperatorGranted) {
            operator = true;
        } else if (event instanceof UserUpdated updated) {
            become(updated.after());
            verified = updated.verifiedAfter();
        } else if (event instanceof UserDisabled) {
            state = UserState.DISABLED;
        } else if (event instanceof UserEnabled) {
            state = UserState.ACTIVE;
        } else if (event instanceof EmailVerified) {
            verified = new VerifiedContacts(true, verified.phone());
        } else if (event instanceof PhoneVerified) {
            verified = new VerifiedContacts(verified.email(), true);
        } else if (event instanceof EmailChangeCompleted moved) {
            become(moved.after());
            verified = new VerifiedContacts(true, verified.phone());
        } else if (event instanceof UserDeleted deletion) {
            deleted = deletion.mode();
        }
        passwords.on(event);
        identities.on(event);
        holds.on(event);
    }
}
