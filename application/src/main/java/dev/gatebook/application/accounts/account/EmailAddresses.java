package dev.gatebook.application.accounts.account;

import dev.gatebook.application.authentication.session.SessionPrecondition;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.link.VerificationMail;
import dev.gatebook.application.directory.membership.PrivilegeEscalationCheck;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.UniqueNames;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.authentication.session.Session;
import dev.gatebook.domain.directory.user.CompleteEmailChange;
import dev.gatebook.domain.directory.user.EditUser;
import dev.gatebook.domain.directory.user.RequestEmailChange;
import dev.gatebook.domain.directory.user.VerifyEmail;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Verifies a user's address, and changes it once the new one has answered. */
@ApplicationService
public final class EmailAddresses {
    public record PendingChange(String pendingChangeId, boolean verified) {}

    private final VerificationMail verification;
    private final Ledger ledger;
    private final Users users;
    private final Links links;
    private final MailQueue mail;
    private final RateLimits limits;
    private final PrivilegeEscalationCheck escalationCheck;
    private final IdGenerator ids;

    public EmailAddresses(
            Ledger ledger,
            Users users,
            Links links,
            MailQueue mail,
            RateLimits limits,
            PrivilegeEscalationCheck escalationCheck,
            IdGenerator ids,
            VerificationMail verification) {
        this.verification = verification;
        this.ledger = ledger;
        this.users = users;
        this.links = links;
        this.mail = mail;
        this.limits = limits;
        this.escalationCheck = escalationCheck;
        this.ids = ids;
    }

    public Mono<Void> resendVerification(RequestContext context) {
        return users.require(context.tenantId(), context.caller().requireUser().userId())
                .flatMap(account -> {
                    Email email = account.requireEmail();
                    if (account.emailVerified()) {
                        throw Refusal.conflict("already_verified", "This address is already verified.");
                    }
                    return limits.byAddress(context, email.identifier())
                            .then(limits.message(context, email))
                            .then(ledger.run(
                                    context.origin(),
                                    transaction ->
                                            verification.send(transaction, context.tenant(), account.id(), email)));
                });
    }

    public Mono<PendingChange> requestChange(RequestContext context, @Nullable String address) {

        Caller.Presence caller = context.caller().requireUser();
        TenantContext tenant = context.tenant();

        Email next = Email.parse("new_email", Input.required("new_email", address));
        Owner owner = Owner.user(caller.userId());
        PendingChange change = new PendingChange(ids.next("pec_"), false);
        return escalationCheck
                .own(context)
                .then(limits.byAddress(context, null))
                .then(users.taken(tenant.id(), List.of(next.identifier())))
                // A taken address gets no mail, so asking for it must not use up its owner's limit.
                .flatMap(taken -> taken.isEmpty()
                        ? limits.message(context, next)
                        : Mono.error(UniqueNames.taken(next.identifier())))
                .then(users.require(tenant.id(), caller.userId()))
                .flatMap(account -> ledger.run(context.origin(), transaction -> {
                    UniqueNames.claim(transaction, List.of(next.identifier()));
                    // A reset that has just ended this session must also stop this request.
                    transaction.require(new SessionPrecondition.NotRevoked(caller.sessionId()), Session.ENDED);
                    transaction.send(new RequestEmailChange(account.id(), change.pendingChangeId(), next));
                    Links.Issued link =
                            links.issue(transaction, tenant, Links.Purpose.CONFIRM_EMAIL, account.id(), next);
                    mail.post(
                            transaction,
                            tenant,
                            owner,
                            next,
                            MessageText.newAddress(tenant.name(), link.url(), link.lifetime()));
                    mail.post(
                            transaction,
                            tenant,
                            owner,
                            account.profile().email(),
                            MessageText.addressChanging(tenant.name(), next));
                }))
                .thenReturn(change);
    }

    /** The address that a link is about. */
    public Mono<Email> check(RequestContext context, Links.Purpose purpose, Secret token) {
        return links.read(context.tenant(), purpose, token).map(EmailAddresses::addressOf);
    }

    public Mono<Void> confirm(RequestContext context, Links.Purpose purpose, Secret token) {
        return links.read(context.tenant(), purpose, token)
                .flatMap(link -> ledger.run(context.origin().as(Actor.user(link.userId())), transaction -> {
                    Links.spend(transaction, link);
                    if (purpose == Links.Purpose.VERIFY_EMAIL) {
                        transaction.send(new VerifyEmail(link.userId(), addressOf(link)));
                    } else {
                        follow(
                                transaction,
                                context.tenant(),
                                link.userId(),
                                transaction.decide(new CompleteEmailChange(link.userId(), addressOf(link))));
                    }
                }));
    }

    /** What follows from an edit of the names that a user signs in with. */
    void follow(LedgerTransaction transaction, TenantContext tenant, UserId user, EditUser.Result edit) {
        UniqueNames.claim(transaction, edit.newIdentifiers());
        UserLookup.close(
                transaction,
                tenant,
                edit.before().identifiers().stream()
                        .filter(name -> !edit.after().identifiers().contains(name))
                        .toList());
        if (edit.changesEmail()) {
            Links.cancel(transaction, user, Links.Purpose.values());
            mail.post(
                    transaction,
                    tenant,
                    Owner.user(user),
                    edit.before().email(),
                    MessageText.addressChanged(tenant.name()));
            if (edit.after().email() != null && !edit.verified().email()) {
                verification.send(transaction, tenant, user, edit.after().email());
            }
        }
    }

    private static Email addressOf(Links.Link link) {
        return Optional.ofNullable(link.sentTo().value()).orElseThrow(() -> Links.INVALID);
    }
}
