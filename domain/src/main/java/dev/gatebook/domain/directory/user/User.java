package dev.gatebook.domain.directory.user;

import static java.util.Objects.requireNonNullElse;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.ConnectionId;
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
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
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
    private final Set<String> holds = new HashSet<>();
    private final Map<ConnectionId, Boolean> identities = new LinkedHashMap<>();
    private Profile profile = Profile.EMPTY;
    private VerifiedContacts verified = VerifiedContacts.NOTHING;
    private UserState state = UserState.ACTIVE;

    /** The current hash, then earlier ones. */
    private List<VaultRef> passwords = List.of();

    private boolean mustResetPassword;
    private boolean operator;
    private @Nullable VaultRef breached;
    private @Nullable IncidentId incident;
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
        List<VaultRef> before = passwords;
        List<VaultRef> kept = Stream.concat(
                        Stream.of(command.hash()), before.stream().limit(command.history()))
                .toList();
        if (command.way() instanceof SetPassword.ByAdmin admin) {
            apply(new PasswordSetByAdmin(command.userId(), kept, admin.temporary()));
        } else if (command.way() instanceof SetPassword.Changed change) {
            requireActive(before.indexOf(change.proven()) == 0);
            apply(new PasswordChanged(command.userId(), kept));
        } else if (command.way() instanceof SetPassword.Reset reset) {
            requireActive(reset.sentTo() == null || reset.sentTo().equals(profile.email()));
            apply(new PasswordResetCompleted(command.userId(), kept));
            if (reset.sentTo() != null && reset.verifies()) {
                unlink(new IdentityEvent.Unlink(command.userId(), null));
                verify(new VerifyEmail(command.userId(), reset.sentTo()));
            }
        }
        resolveIncident(command.userId(), BreachEvent.Resolution.PASSWORD_CHANGED);
        return new SetPassword.Result(
                profile.email(),
                command.hash(),
                before.stream().filter(hash -> !kept.contains(hash)).toList());
    }

    @CommandHandler
    void force(ForcePasswordReset command) {
        requireExists();
        if (command.required() != mustResetPassword) {
            apply(new PasswordResetForced(command.userId(), command.required()));
        }
    }

    @CommandHandler
    boolean report(BreachEvent.Report command) {
        requireExists();
        if (passwords.indexOf(command.password()) != 0 || command.password().equals(breached)) {
            return false;
        }
        apply(new BreachEvent.Opened(command.userId(), command.incidentId(), command.password()));
        force(new ForcePasswordReset(command.userId(), true));
        return true;
    }

    @CommandHandler
    void resolve(BreachEvent.Resolve command) {
        requireExists();
        if (command.incidentId().equals(incident)) {
            resolveIncident(command.userId(), BreachEvent.Resolution.ADMINISTRATOR);
        }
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
        List<VaultRef> dropped = command.byOwner() ? List.of() : passwords;
        if (!dropped.isEmpty()) {
            apply(new PasswordRemoved(user));
            resolveIncident(user, BreachEvent.Resolution.PASSWORD_CHANGED);
        }
        if (!command.byOwner()) {
            unlink(new IdentityEvent.Unlink(user, null));
        }
        String address = command.contact().value();
        apply(
                byMail
                        ? new EmailVerified(user, personal(user, new Email(address)))
                        : new PhoneVerified(user, personal(user, new Phone(address))));
        return new ProveContact.Result(dropped);
    }

    @CommandHandler
    void link(IdentityEvent.Link command) {
        requireActive(true);
        apply(new IdentityEvent.Linked(
                command.userId(),
                command.connectionId(),
                personal(command.userId(), command.identity()),
                command.vouched()));
    }

    /** Whoever proves an address may not be the one who brought these identities. */
    @CommandHandler
    void unlink(IdentityEvent.Unlink command) {
        requireExists();
        List.copyOf(identities.keySet()).stream()
                .filter(connection -> command.connectionId() == null
                        ? !identities.getOrDefault(connection, false)
                        : connection.equals(command.connectionId()))
                .forEach(connection -> apply(new IdentityEvent.Unlinked(command.userId(), connection)));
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
        if (command.held() != holds.contains(command.name())) {
            if (command.held() && holds.size() >= SetHold.MAX_HOLDS) {
                throw Refusal.conflict("too_many_holds", "A user can have at most " + SetHold.MAX_HOLDS + " holds.");
            }
            apply(
                    command.held()
                            ? new HoldPlaced(command.userId(), command.name())
                            : new HoldReleased(command.userId(), command.name()));
        }
    }

    /** A deleted user can still be erased. */
    @CommandHandler
    DeleteUser.Result delete(DeleteUser command) {
        if (deleted == DeletionMode.GDPR || deleted == command.mode()) {
            throw NOT_FOUND;
        }
        if (command.bySelf() && !holds.isEmpty()) {
            throw Refusal.malformed(
                    "account_on_hold",
                    "Cannot delete account while it has open business: " + String.join(", ", new TreeSet<>(holds))
                            + ".");
        }
        boolean erasing = command.mode() == DeletionMode.GDPR;
        DeleteUser.Result result = new DeleteUser.Result(
                passwords, List.copyOf(erasing ? formerIdentifiers.identifiers() : profile.identifiers()), operator);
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

    private void resolveIncident(UserId user, BreachEvent.Resolution resolution) {
        if (incident != null) {
            apply(new BreachEvent.Resolved(user, incident, resolution));
        }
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
        if (!Objects.equals(
                profile.email(), requireNonNullElse(next.value(), Profile.EMPTY).email())) {
            identities.replaceAll((connection, vouched) -> false);
        }
        profile = requireNonNullElse(next.value(), Profile.EMPTY);
        formerIdentifiers.add(profile);
    }

    @EventSourcingHandler
    void on(UserCreated event) {
        id = event.userId();
        become(event.profile());
        verified = new VerifiedContacts(event.emailVerified(), event.phoneVerified());
        state = event.state();
        passwords = Stream.ofNullable(event.passwordHash()).toList();
        mustResetPassword = event.passwordMustBeReset();
    }

    @EventSourcingHandler
    void on(OperatorGranted event) {
        operator = true;
    }

    @EventSourcingHandler
    void on(UserUpdated event) {
        become(event.after());
        verified = event.verifiedAfter();
    }

    @EventSourcingHandler
    void on(UserDisabled event) {
        state = UserState.DISABLED;
    }

    @EventSourcingHandler
    void on(UserEnabled event) {
        state = UserState.ACTIVE;
    }

    @EventSourcingHandler
    void on(PasswordEvent event) {
        passwords = event.hashes();
        mustResetPassword = event.temporary();
    }

    @EventSourcingHandler
    void on(PasswordResetForced event) {
        mustResetPassword = event.required();
    }

    @EventSourcingHandler
    void on(EmailVerified event) {
        verified = new VerifiedContacts(true, verified.phone());
    }

    @EventSourcingHandler
    void on(PhoneVerified event) {
        verified = new VerifiedContacts(verified.email(), true);
    }

    @EventSourcingHandler
    void on(PasswordRemoved event) {
        passwords = List.of();
        mustResetPassword = false;
    }

    @EventSourcingHandler
    void on(EmailChangeCompleted event) {
        become(event.after());
        verified = new VerifiedContacts(true, verified.phone());
    }

    @EventSourcingHandler
    void on(IdentityEvent.Linked event) {
        identities.put(event.connectionId(), event.vouched());
    }

    @EventSourcingHandler
    void on(IdentityEvent.Unlinked event) {
        identities.remove(event.connectionId());
    }

    @EventSourcingHandler
    void on(HoldPlaced event) {
        holds.add(event.name());
    }

    @EventSourcingHandler
    void on(HoldReleased event) {
        holds.remove(event.name());
    }

    @EventSourcingHandler
    void on(UserDeleted event) {
        deleted = event.mode();
        passwords = List.of();
    }

    @EventSourcingHandler
    void on(BreachEvent.Opened event) {
        breached = event.password();
        incident = event.incidentId();
    }

    @EventSourcingHandler
    void on(BreachEvent.Resolved event) {
        incident = null;
    }
}
