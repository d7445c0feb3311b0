package dev.gatebook.application.accounts.customer;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.accounts.password.PasswordRecovery;
import dev.gatebook.application.authentication.signin.ClaimedIdentity;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.protection.screening.FailuresByAddress;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.user.PasswordResetRequested;
import dev.gatebook.domain.directory.user.ProveContact;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Verification and password recovery by code. Asking for a code tells nobody whether the contact has an account. */
@ApplicationService
public final class CustomerRecovery {
    public record Asking(
            @Nullable String tenantSlug,
            @Nullable String email,
            @Nullable String phone,
            @Nullable Secret captchaToken) implements CustomerName {}

    public record Verifying(
            @Nullable String tenantSlug,
            @Nullable String email,
            @Nullable String phone,
            @Nullable Secret code) implements CustomerName {}

    /** The reset token, from a login that demands a new password, takes the place of the contact and the code. */
    public record Resetting(
            @Nullable String tenantSlug,
            @Nullable String email,
            @Nullable String phone,
            @Nullable Secret code,
            @Nullable Secret resetToken,
            @Nullable Secret newPassword)
            implements CustomerName {}

    private record Found(ClaimedIdentity claimed, @Nullable Account account) {}

    private final Ledger ledger;
    private final SignInContexts signInContexts;
    private final Users users;
    private final PhoneNumbers phones;
    private final ContactCodes codes;
    private final PasswordRecovery recovery;
    private final RateLimits limits;
    private final Captchas captchas;
    private final FailuresByAddress failuresByAddress;

    public CustomerRecovery(
            Ledger ledger,
            SignInContexts signInContexts,
            Users users,
            PhoneNumbers phones,
            ContactCodes codes,
            PasswordRecovery recovery,
            RateLimits limits,
            Captchas captchas,
            FailuresByAddress failuresByAddress) {
        this.ledger = ledger;
        this.signInContexts = signInContexts;
        this.users = users;
        this.phones = phones;
        this.codes = codes;
        this.recovery = recovery;
        this.limits = limits;
        this.captchas = captchas;
        this.failuresByAddress = failuresByAddress;
    }

    public Mono<Void> send(RequestContext context, SurfacePolicy policy, Asking asking, ContactCodes.Purpose purpose) {
        boolean reset = purpose == ContactCodes.Purpose.RESET;
        return find(context.withCaptcha(asking.captchaToken()), policy, asking)
                .delayUntil(found -> captchas.demand(
                        found.claimed().signInContext().context(),
                        found.claimed().identifier()))
                .flatMap(found -> {
                    ClaimedIdentity claimed = found.claimed();
                    RequestContext named = claimed.signInContext().context();
                    Identifier contact = claimed.identifier();
                    Account account = found.account();
                    Mono<Void> work = ledger.run(named.origin(), transaction -> {
                        if (reset) {
                            transaction.record(new PasswordResetRequested(claimed.userId(), claimed.personal()));
                        }
                        if (account == null || !account.isActive()) {
                            return;
                        }
                        if (reset && account.opensBy(contact)) {
                            codes.send(transaction, named.tenant(), purpose, account, contact);
                        } else if (!reset && !account.hasVerified(contact)) {
                            codes.resend(transaction, named.tenant(), account, contact);
                        }
                    });
                    return (reset ? limits.reset(named, contact) : Mono.<Void>empty())
                            .then(limits.message(named, contact))
                            .then(Links.inSteadyTime(work));
                });
    }

    public Mono<Void> verify(RequestContext context, SurfacePolicy policy, Verifying verifying) {
        Secret code = Input.required("code", verifying.code());
        return find(context, policy, verifying)
                .flatMap(found -> check(found, ContactCodes.Purpose.VERIFY, code)
                        .then(Mono.defer(() -> {
                            ClaimedIdentity claimed = found.claimed();
                            Account account = requireNonNull(found.account());
                            return ledger.run(
                                    claimed.signInContext().context().origin().as(Actor.user(account.id())),
                                    transaction -> {
                                        codes.spend(transaction, claimed, account, ContactCodes.Purpose.VERIFY, code);
                                        transaction.decide(new ProveContact(account.id(), claimed.identifier(), true));
                                    });
                        })));
    }

    /** A refused password leaves the code unspent. A token may come as the code too, since no code is as long. */
    public Mono<Void> reset(RequestContext context, SurfacePolicy policy, Resetting resetting) {
        Secret password = Input.required("new_password", resetting.newPassword());
        Secret code =
                Input.required("code", resetting.resetToken() == null ? resetting.code() : resetting.resetToken());
        if (code.value().length() > Ulid.LENGTH) {
            return signInContexts
                    .ofCustomers(context, policy, resetting.tenantSlug())
                    .flatMap(signInContext -> recovery.reset(signInContext.context(), code, password));
        }
        return find(context, policy, resetting)
                .flatMap(found -> check(found, ContactCodes.Purpose.RESET, code)
                        .then(Mono.defer(() -> recovery.resetThrough(
                                found.claimed().signInContext().context(),
                                requireNonNull(found.account()),
                                found.claimed().identifier(),
                                password,
                                transaction -> codes.spend(
                                        transaction,
                                        found.claimed(),
                                        requireNonNull(found.account()),
                                        ContactCodes.Purpose.RESET,
                                        code)))));
    }

    private Mono<?> check(Found found, ContactCodes.Purpose purpose, Secret code) {
        RequestContext context = found.claimed().signInContext().context();
        return failuresByAddress
                .pace(context)
                .then(codes.check(found.claimed(), found.account(), purpose, code)
                        .onErrorResume(
                                Refusal.class,
                                refusal -> (Refusal.isOutage(refusal)
                                                ? Mono.empty()
                                                : failuresByAddress.missed(
                                                        context, found.claimed().identifier()))
                                        .then(Mono.error(refusal))));
    }

    private Mono<Found> find(RequestContext context, SurfacePolicy policy, CustomerName name) {
        return signInContexts.ofCustomers(context, policy, name.tenantSlug()).flatMap(signInContext -> {
            Identifier contact = name.contact(signInContext.tenant(), phones);
            return limits.byAddress(signInContext.context(), contact)
                    .then(users.accountNamed(signInContext.tenant().id(), contact)
                            .singleOptional())
                    .map(account -> new Found(
                            new ClaimedIdentity(
                                    signInContext,
                                    contact,
                                    account.map(Account::id).orElse(null)),
                            account.orElse(null)));
        });
    }
}
