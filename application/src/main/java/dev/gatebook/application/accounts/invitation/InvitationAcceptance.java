package dev.gatebook.application.accounts.invitation;

import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.invitation.InvitationIsOpen;
import dev.gatebook.application.directory.invitation.Invitations;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.Bundle;
import dev.gatebook.application.directory.membership.BundlePrecondition;
import dev.gatebook.application.directory.membership.Bundles;
import dev.gatebook.application.directory.membership.ResourceOwner;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.membership.Membership;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.directory.user.VerifyEmail;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.util.List;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Accepting makes a verified account. Where one exists, it takes that user's sign-in and changes no credential. */
@ApplicationService
public final class InvitationAcceptance {
    private static final Scope INVITE = new Scope("users:write");
    /** A good invitation: to whom and to where, the account that its address already has, and what accepting writes. */
    public record ValidInvitation(
            Email email, String place, @Nullable Account account, BiConsumer<LedgerTransaction, UserId> acceptance) {}

    private final Ledger ledger;
    private final Invitations invitations;
    private final Inviters inviters;
    private final Bundles bundles;
    private final Users users;
    private final UserRegistration registration;
    private final SignIn signIn;
    private final RateLimits limits;
    private final Clock clock;

    public InvitationAcceptance(
            Ledger ledger,
            Invitations invitations,
            Inviters inviters,
            Bundles bundles,
            Users users,
            UserRegistration registration,
            SignIn signIn,
            RateLimits limits,
            Clock clock) {
        this.ledger = ledger;
        this.invitations = invitations;
        this.inviters = inviters;
        this.bundles = bundles;
        this.users = users;
        this.registration = registration;
        this.signIn = signIn;
        this.limits = limits;
        this.clock = clock;
    }

    /** Spends nothing. The inviter's right is checked again, against the roles as they are now. */
    public Mono<ValidInvitation> open(RequestContext context, Secret token) {
        TenantId tenant = context.tenantId();
        return invitations
                .bySecret(tenant, context.tenant().fingerprints().of(token))
                .filter(invitation -> invitation.isOpen(clock.instant()))
                .switchIfEmpty(Mono.error(Links.INVALID))
                .flatMap(invitation -> Mono.zip(
                                Flux.fromIterable(invitation.roles())
                                        .concatMap(id -> bundles.find(tenant, id))
                                        .collectList(),
                                users.accountNamed(tenant, invitation.email().identifier())
                                        .singleOptional())
                        .delayUntil(found -> inviters.requireStillMay(
                                tenant,
                                invitation.invitedBy(),
                                INVITE,
                                found.getT1().stream()
                                        .flatMap(role -> role.scopes().stream())
                                        .toList()))
                        .map(found -> new ValidInvitation(
                                invitation.email(),
                                context.tenant().name(),
                                found.getT2().orElse(null),
                                (transaction, user) -> welcome(
                                        transaction,
                                        invitation,
                                        found.getT1(),
                                        user,
                                        found.getT2().map(Account::bundles).orElse(List.of())))))
                .contextWrite(Freshness.uncached());
    }

    public Mono<SignInOutcome> asNewUser(
            SignInContext signInContext, ValidInvitation open, @Nullable String name, @Nullable Secret password) {
        RequestContext context = signInContext.context();
        Email email = open.email();
        return limits.byAddress(context, email.identifier())
                .then(registration.prepareOwn(
                        context.tenant(), NewUser.ofPerson(email.value(), password, name, null, null)))
                .flatMap(draft -> ledger.write(context.origin().as(Actor.user(draft.id())), transaction -> {
                    Account account = registration.register(
                            transaction, signInContext, draft.withVerifiedEmail(), UserSource.INVITATION);
                    open.acceptance().accept(transaction, draft.id());
                    return signIn.admitNewUser(transaction, signInContext, account);
                }));
    }

    public Mono<Void> asSignedIn(RequestContext context, ValidInvitation open, SessionRecord session) {
        Account account = open.account();
        if (account == null || !account.id().equals(session.userId())) {
            return Mono.error(Refusal.forbidden("wrong_account", "This invitation is for another account."));
        }
        return ledger.run(context.origin().as(Actor.user(account.id())), transaction -> {
            transaction.require(new UserPrecondition.Active(account.id()), User.DISABLED);
            transaction.send(new VerifyEmail(account.id(), open.email()));
            open.acceptance().accept(transaction, account.id());
        });
    }

    private void welcome(
            LedgerTransaction transaction,
            Invitation invitation,
            List<Bundle> roles,
            UserId user,
            List<BundleId> held) {
        transaction.require(new InvitationIsOpen(invitation.id()), Links.INVALID);

        transaction.record(invitation.accept(user, clock.instant()).orElseThrow(() -> Links.INVALID));
        for (Bundle role : roles) {
            Membership membership = role.membershipOf(user, held);
            membership.add(invitation.invitedBy()).ifPresent(assigned -> {
                transaction.require(new BundlePrecondition.Exists(role.id()), ResourceOwner.OUTDATED);
                transaction.require(BundlePrecondition.unchanged(membership), ResourceOwner.OUTDATED);
                transaction.record(assigned);
            });
        }
    }
}
