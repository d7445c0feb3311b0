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
import dev.gatebook.application.tenancy.access.RequestContext;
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

    private record Found(ClaimedIdentity claim, @Nullable Account account) {}

    private final Ledger ledger;
    private final SignInContexts doors;
    private final Users users;
    private final PhoneNumbers phones;
    private final ContactCodes codes;
    private final PasswordRecovery recovery;
    private final RateLimits limits;
    private final Captchas captchas;
    private final FailuresByAddress guesses;

    public CustomerRecovery(
            Ledger ledger,
            SignInContexts doors,
            Users users,
            PhoneNumbers phones,
            ContactCodes codes,
            PasswordRecovery recovery,
            RateLimits limits,
            Captchas captchas,
            FailuresByAddress guesses) {
        this.ledger = ledger;
        this.doors = doors;
        this.users = users;
        this.phones = phones;
        this.codes = codes;
        this.recovery = recovery;
        this.limits = limits;
        this.captchas = captchas;
        this.guesses = guesses;
    }

    public Mono<Void> send(RequestContext call, Asking asking, ContactCodes.Purpose purpose) {
        boolean reset = purpose == ContactCodes.Purpose.RESET;
        return find(call.withCaptcha(asking.captchaToken()), asking)
                .delayUntil(found -> captchas.demand(
                        found.claim().door().call(), found.claim().identifier()))
                .flatMap(found -> {
                    ClaimedIdentity claim = found.claim();
                    RequestContext named = claim.door().call();
                    Identifier contact = claim.identifier();
                    Account account = found.account();
                    Mono<Void> work = ledger.run(named.origin(), write -> {
                        if (reset) {
                            write.record(new PasswordResetRequested(claim.userId(), claim.personal()));
                        }
                        if (account == null || !account.isActive()) {
                            return;
                        }
                        if (reset && account.opensBy(contact)) {
                            codes.send(write, named.tenant(), purpose, account, contact);
                        } else if (!reset && !account.hasVerified(contact)) {
                            codes.resend(write, named.tenant(), account, contact);
                        }
                    });
                    return (reset ? limits.reset(named, contact) : Mono.<Void>empty())
                            .then(limits.message(named, contact))
                            .then(Links.inSteadyTime(work));
                });
    }

    public Mono<Void> verify(RequestContext call, Verifying verifying) {
        Secret code = Input.required("code", verifying.code());
        return find(call, verifying)
                .flatMap(found -> check(found, ContactCodes.Purpose.VERIFY, code)
                        .then(Mono.defer(() -> {
                            ClaimedIdentity claim = found.claim();
                            Account account = requireNonNull(found.account());
                            return ledger.run(claim.door().call().origin().as(Actor.user(account.id())), write -> {
                                codes.spend(write, claim, account, ContactCodes.Purpose.VERIFY, code);
                                write.decide(new ProveContact(account.id(), claim.identifier(), true));
                            });
                        })));
    }

    /** A refused password leaves the code unspent. A token may come as the code too, since no code is as long. */
    public Mono<Void> reset(RequestContext call, Resetting resetting) {
        Secret password = Input.required("new_password", resetting.newPassword());
        Secret code =
                Input.required("code", resetting.resetToken() == null ? resetting.code() : resetting.resetToken());
        if (code.value().length() > Ulid.LENGTH) {
            return doors.ofCustomers(call, resetting.tenantSlug())
                    .flatMap(door -> recovery.reset(door.call(), code, password));
        }
        return find(call, resetting)
                .flatMap(found -> check(found, ContactCodes.Purpose.RESET, code)
                        .then(Mono.defer(() -> recovery.resetThrough(
                                found.claim().door().call(),
                                requireNonNull(found.account()),
                                found.claim().identifier(),
                                password,
                                write -> codes.spend(
                                        write,
                                        found.claim(),
                                        requireNonNull(found.account()),
                                        ContactCodes.Purpose.RESET,
                                        code)))));
    }

    private Mono<?> check(Found found, ContactCodes.Purpose purpose, Secret code) {
        RequestContext call = found.claim().door().call();
        return guesses.pace(call)
                .then(codes.check(found.claim(), found.account(), purpose, code)
                        .onErrorResume(
                                Refusal.class,
                                refusal -> (Refusal.isOutage(refusal)
                                                ? Mono.empty()
                                                : guesses.missed(
                                                        call, found.claim().identifier()))
                                        .then(Mono.error(refusal))));
    }

    private Mono<Found> find(RequestContext call, CustomerName name) {
        return doors.ofCustomers(call, name.tenantSlug()).flatMap(door -> {
            Identifier contact = name.contact(door.tenant(), phones);
            return limits.byAddress(door.call(), contact)
                    .then(users.accountNamed(door.tenant().id(), contact).singleOptional())
                    .map(account -> new Found(
                            new ClaimedIdentity(
                                    door, contact, account.map(Account::id).orElse(null)),
                            account.orElse(null)));
        });
    }
}
