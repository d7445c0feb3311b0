package dev.gatebook.application.controlplane.organization;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.accounts.invitation.InvitationAcceptance;
import dev.gatebook.application.accounts.invitation.Inviters;
import dev.gatebook.application.directory.invitation.MemberInvitations;
import dev.gatebook.application.directory.invitation.MemberInvitations.OpenInvitation;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.controlplane.organization.MemberCommands;
import dev.gatebook.domain.controlplane.organization.MemberInvitationEvent;
import dev.gatebook.domain.controlplane.organization.Organization;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.tenant.Slug;
import java.time.Clock;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Their links lead to the tenant system, whose settings give their lifetime and limit their mail. */
public final class OrganizationInvitations {
    private static final String PREFIX = "mbr_";

    private final Ledger ledger;
    private final MemberInvitations book;
    private final Organizations organizations;
    private final OrganizationAccess access;
    private final Users users;
    private final Inviters inviters;
    private final RateLimits limits;
    private final MailQueue mail;
    private final Mint mint;
    private final Clock clock;

    public OrganizationInvitations(
            Ledger ledger,
            MemberInvitations book,
            Organizations organizations,
            OrganizationAccess access,
            Users users,
            Inviters inviters,
            RateLimits limits,
            MailQueue mail,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.book = book;
        this.organizations = organizations;
        this.access = access;
        this.users = users;
        this.inviters = inviters;
        this.limits = limits;
        this.mail = mail;
        this.mint = mint;
        this.clock = clock;
    }

    public Mono<List<OpenInvitation>> list(RequestContext call, OrganizationId id) {
        return access.require(call, id, OrganizationRole.ADMIN).then(book.list(id));
    }

    public Mono<OpenInvitation> invite(
            RequestContext call, OrganizationId id, @Nullable String address, @Nullable OrganizationRole wanted) {
        Email email = Email.parse("email", Input.required("email", address));
        OrganizationRole role = requireNonNullElse(wanted, OrganizationRole.MEMBER);
        OpenInvitation invitation = fresh(call, new InvitationId(mint.id(InvitationId.PREFIX)), email, role.value());
        return access.require(call, id, OrganizationRole.ADMIN)
                .delayUntil(organization -> users.accountNamed(call.tenantId(), email.identifier())
                        .flatMap(account -> organizations.member(id, account.id()))
                        .flatMap(held -> Mono.error(Organization.MEMBER_EXISTS)))
                .flatMap(organization -> send(
                        call,
                        organization,
                        invitation,
                        write -> write.record(new MemberInvitationEvent.Sent(
                                invitation.id(),
                                new Personal<>(call.tenant().ownerOf(email.identifier()), email),
                                role))));
    }

    /** A new link with a new lifetime, which voids the last. */
    public Mono<OpenInvitation> resend(RequestContext call, OrganizationId id, InvitationId invitation) {
        return access.require(call, id, OrganizationRole.ADMIN)
                .flatMap(organization -> book.list(id)
                        .flatMapIterable(all -> all)
                        .filter(open -> open.id().equals(invitation))
                        .next()
                        .switchIfEmpty(Mono.error(MemberInvitations.NOT_FOUND))
                        .flatMap(old ->
                                send(call, organization, fresh(call, invitation, old.email(), old.role()), write -> {
                                    book.take(write, invitation);
                                    write.record(new MemberInvitationEvent.Resent(invitation));
                                })));
    }

    public Mono<Void> revoke(RequestContext call, OrganizationId id, InvitationId invitation, @Nullable String reason) {
        String why = requireNonNullElse(Input.optionalLine("reason", reason, 1000), "");
        return access.require(call, id, OrganizationRole.ADMIN)
                .then(ledger.run(call.origin().on(id), write -> {
                    Owner invitee = call.tenant()
                            .ownerOf(book.take(write, invitation).email().identifier());
                    write.record(new MemberInvitationEvent.Revoked(invitation, new Personal<>(invitee, why)));
                }));
    }

    /** Empty unless the token is one of these. It spends nothing, and checks the inviter's right again. */
    public Mono<InvitationAcceptance.Open> open(RequestContext system, Secret token) {
        return Mono.justOrEmpty(MemberInvitations.chainNamedBy(token, PREFIX))
                .filter(ulid -> system.tenant().slug().equals(Slug.SYSTEM))
                .flatMap(ulid -> organizations
                        .find(new OrganizationId(OrganizationId.PREFIX + ulid))
                        .flatMap(organization -> open(
                                system,
                                organization,
                                system.tenant().fingerprints().of(token)))
                        .switchIfEmpty(Mono.error(Links.INVALID)));
    }

    private Mono<InvitationAcceptance.Open> open(
            RequestContext system, Organizations.OrganizationView organization, Fingerprint secret) {
        OrganizationId id = organization.id();
        return book.find(id, secret)
                .delayUntil(invitation -> requireStillMay(system, id, invitation.invitedBy()))
                .flatMap(invitation -> users.accountNamed(
                                system.tenantId(), invitation.email().identifier())
                        .singleOptional()
                        .map(account -> new InvitationAcceptance.Open(
                                invitation.email(), organization.name(), account.orElse(null), (atSystem, user) -> {
                                    LedgerTransaction write = atSystem.on(id).as(Actor.staff(user));
                                    book.spend(write, secret);
                                    write.send(new MemberCommands.Join(
                                            id,
                                            user,
                                            OrganizationRole.parse("role", invitation.role()),
                                            invitation.id()));
                                })));
    }

    private Mono<Void> requireStillMay(RequestContext system, OrganizationId id, Actor inviter) {
        UserId user = new UserId(requireNonNull(inviter.id()));
        return organizations
                .member(id, user)
                .filter(member -> member.role().covers(OrganizationRole.ADMIN))
                .flatMap(member -> users.account(system.tenantId(), user))
                .filter(Account::isActive)
                .hasElement()
                .flatMap(admin -> admin
                        ? Mono.empty()
                        : inviters.requireStillMay(system.tenantId(), inviter, Scope.EVERYTHING, List.of()));
    }

    private OpenInvitation fresh(RequestContext call, InvitationId id, Email email, String role) {
        return new OpenInvitation(
                id,
                email,
                role,
                call.caller().actor(),
                clock.instant().plus(call.tenant().settings().seconds(Setting.INVITATION_TTL)));
    }

    private Mono<OpenInvitation> send(
            RequestContext call,
            Organizations.OrganizationView organization,
            OpenInvitation invitation,
            Consumer<LedgerTransaction> entry) {
        TenantContext system = call.tenant();
        Owner invitee = system.ownerOf(invitation.email().identifier());
        call.request().concerns(invitee);
        Secret token = book.newToken(PREFIX, organization.id());
        MessageText letter = MessageText.invitation(
                organization.name(),
                new Secret(system.issuer() + "/invitation?token=" + token.value()),
                system.settings().seconds(Setting.INVITATION_TTL));
        return limits.message(call, invitation.email())
                .then(ledger.write(call.origin().on(organization.id()), write -> {
                    entry.accept(write);
                    book.add(write, invitation, invitee, system.fingerprints().of(token));
                    mail.post(write, system, invitee, invitation.email(), letter);
                    return invitation;
                }));
    }
}
