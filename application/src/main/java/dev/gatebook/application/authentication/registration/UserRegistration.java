package dev.gatebook.application.authentication.registration;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.directory.link.VerificationMail;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.NewPasswords;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.UniqueNames;
import dev.gatebook.application.directory.user.UserView;
import dev.gatebook.application.protection.flow.ActionContext;
import dev.gatebook.application.protection.flow.FlowResult;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.quota.Quota;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.CreateUser;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.directory.user.UserState;
import dev.gatebook.domain.directory.user.VerifiedContacts;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Creates users, whichever way they come. */
@ApplicationService
public final class UserRegistration {
    /** A checked user with a hashed password, not stored yet. */
    public record Draft(
            UserId id,
            Profile profile,
            UserState state,
            VerifiedContacts verified,
            @Nullable Secret hash,
            boolean mustResetPassword) {
        /** It has no password yet. */
        public static Draft of(UserId id, NewUser user, TenantContext tenant) {
            Profile profile = user.check(tenant.settings().flag(Setting.USERNAMES));
            VerifiedContacts verified = new VerifiedContacts(
                            Boolean.TRUE.equals(user.emailVerified()), Boolean.TRUE.equals(user.phoneVerified()))
                    .fitting(profile);
            return new Draft(
                    id,
                    profile,
                    UserState.atFirst(user.state()),
                    verified,
                    null,
                    Boolean.TRUE.equals(user.passwordMustBeReset()));
        }

        public Draft withHash(Secret password) {
            return new Draft(id, profile, state, verified, password, mustResetPassword);
        }

        public Draft withVerifiedEmail() {
            return new Draft(id, profile, state, new VerifiedContacts(true, verified.phone()), hash, mustResetPassword);
        }

        public Account account(@Nullable VaultRef storedHash, Instant now) {
            Account.Password password =
                    storedHash == null ? null : new Account.Password(List.of(storedHash), mustResetPassword, now);
            return new Account(
                    id,
                    state,
                    profile,
                    verified.email(),
                    verified.phone(),
                    false,
                    password,
                    Account.Factors.NONE,
                    List.of(),
                    false,
                    now);
        }

        /** What a read would give right after the creation. */
        UserView view(Instant createdAt) {
            return new UserView(
                    id,
                    profile,
                    new UserView.Status(
                            verified.email(), verified.phone(), state, mustResetPassword, List.of(), List.of()),
                    new UserView.Access(List.of(), List.of(), List.of()),
                    new UserView.Times(createdAt, createdAt, null));
        }
    }

    private final Ledger ledger;
    private final NewPasswords passwords;
    private final VerificationMail verification;
    private final PhoneNumbers phones;
    private final IdGenerator ids;
    private final Clock clock;
    private final Flows flows;

    public UserRegistration(
            Ledger ledger,
            NewPasswords passwords,
            VerificationMail verification,
            PhoneNumbers phones,
            IdGenerator ids,
            Clock clock,
            Flows flows) {
        this.ledger = ledger;
        this.passwords = passwords;
        this.verification = verification;
        this.phones = phones;
        this.ids = ids;
        this.clock = clock;
        this.flows = flows;
    }

    public Mono<UserView> create(RequestContext context, NewUser user) {
        context.caller().authorityOverCredentials();
        return prepare(context.tenant(), user)
                .doOnNext(draft -> context.request().report().concernedPerson().set(Owner.user(draft.id())))
                .flatMap(draft -> ledger.write(context.origin(), transaction -> {
                            add(transaction, context.tenant(), List.of(draft), UserSource.ADMIN);
                            welcome(transaction, context.tenant(), draft);
                            return transaction.recordedAt();
                        })
                        .map(recordedAt -> draft.view(recordedAt.get())));
    }

    /** For someone who has chosen their own password. */
    public Mono<Draft> prepareOwn(TenantContext tenant, NewUser person) {
        return prepare(tenant, person)
                .delayUntil(draft -> passwords.refuseBreached(tenant, requireNonNull(person.password())));
    }

    public Mono<Draft> prepare(TenantContext tenant, NewUser user) {
        return Mono.defer(() -> {
            Draft draft = Draft.of(new UserId(ids.next(UserId.PREFIX)), user.normal(tenant, phones), tenant);
            return passwords
                    .vet(tenant, null, user)
                    .map(vetted -> draft.withHash(vetted.hash()))
                    .defaultIfEmpty(draft);
        });
    }

    /** A user who has only this contact, and has proved it. */
    public Draft ofContact(Identifier contact) {
        boolean mail = contact.channel() == ContactChannel.EMAIL;
        Profile profile = Profile.of(
                mail ? new Email(contact.value()) : null,
                mail ? null : new Phone(contact.value()),
                null,
                field -> null,
                Map.of(),
                Map.of());
        return new Draft(
                new UserId(ids.next(UserId.PREFIX)),
                profile,
                UserState.ACTIVE,
                new VerifiedContacts(mail, !mail),
                null,
                false);
    }

    /** A user without a password, as an outside provider describes them. */
    public Draft ofProfile(Profile profile, boolean emailVerified) {
        return new Draft(
                new UserId(ids.next(UserId.PREFIX)),
                profile,
                UserState.ACTIVE,
                new VerifiedContacts(emailVerified, false),
                null,
                false);
    }

    /** Each step is taken for all of them before the next, so that its statements travel together. */
    public static void add(LedgerTransaction transaction, TenantContext tenant, List<Draft> drafts, UserSource source) {
        drafts.forEach(draft -> transaction.vault().createKeyFor(draft.id()));
        drafts.forEach(draft -> store(transaction, draft, source));
        Quota.require(transaction, tenant, Knob.MAX_USERS, drafts.size());
    }

    /** For someone who makes their own account, if the flow {@code pre_registration} allows it. Answers with the account as it will be read. */
    public Account register(
            LedgerTransaction transaction, SignInContext signInContext, Draft draft, UserSource source) {
        TenantContext tenant = signInContext.tenant();
        transaction.vault().createKeyFor(draft.id());
        if (PublishedFlows.runs(tenant, FlowSlot.PRE_REGISTRATION)) {
            Account wanted = draft.account(null, clock.instant());
            FlowResult run = flows.run(
                    transaction,
                    new ActionContext(
                            FlowSlot.PRE_REGISTRATION,
                            signInContext.context(),
                            signInContext.surface(),
                            signInContext.client(),
                            wanted,
                            wanted.name(),
                            null,
                            Map.of("source", source.value()),
                            Set.of()));
            run.requirePassed(transaction, null);
            run.record(transaction, draft.id());
        }
        VaultRef hash = store(transaction, draft, source);
        Quota.require(transaction, tenant, Knob.MAX_USERS, 1);
        return draft.account(hash, clock.instant());
    }

    private static @Nullable VaultRef store(LedgerTransaction transaction, Draft draft, UserSource source) {
        UniqueNames.claim(transaction, draft.profile().identifiers());
        VaultRef hash = draft.hash() == null ? null : transaction.vault().keep(Owner.user(draft.id()), draft.hash());
        transaction.send(new CreateUser(
                draft.id(), draft.profile(), draft.state(), draft.verified(), hash, draft.mustResetPassword(), source));
        return hash;
    }

    /** Asks a new user to verify their address, if that is still to do. */
    public void welcome(LedgerTransaction transaction, TenantContext tenant, Draft draft) {
        if (draft.profile().email() != null && !draft.verified().email()) {
            verification.send(transaction, tenant, draft.id(), draft.profile().email());
        }
    }
}
