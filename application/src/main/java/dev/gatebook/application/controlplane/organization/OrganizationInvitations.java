package dev.gatebook.application.controlplane.organization;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.accounts.invitation.InvitationAcceptance;
import dev.gatebook.application.accounts.invitation.InvitationSource;
import dev.gatebook.application.accounts.invitation.Inviters;
import dev.gatebook.application.directory.invitation.MemberInvitations;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.controlplane.organization.MemberCommands;
import dev.gatebook.domain.controlplane.organization.MemberInvitationEvent;
import dev.gatebook.domain.controlplane.organization.Organization;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.InvitationLink;
import dev.gatebook.domain.directory.invitation.OpenInvitation;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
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
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Their links lead to the tenant system, whose settings give their lifetime and limit their mail. */
@ApplicationService
public final class OrganizationInvitations implements InvitationSource {
    private static final String PREFIX = "mbr_";

    private final Ledger ledger;
    private final MemberInvitations memberInvitations;
    private final Organizations organizations;
    private final OrganizationAccess access;
    private final Users users;
    private final Inviters inviters;
    private final RateLimits limits;
    private final MailQueue mail;
    private final IdGenerator ids;
    private final Clock clock;

    public OrganizationInvitations(
            Ledger ledger,
            MemberInvitations memberInvitations,
            Organizations organizations,
            OrganizationAccess access,
            Users users,
            Inviters inviters,
            RateLimits limits,
            MailQueue mail,
            IdGenerator ids,
            Clock clock) {
        this.ledger = ledger;
        this.memberInvitations = memberInvitations;
        this.organizations = organizations;
        this.access = access;
        this.users = users;
        this.inviters = inviters;
        this.limits = limits;
        this.mail = mail;
        this.ids = ids;
        this.clock = clock;
    }

    public Mono<List<OpenInvitation>> list(RequestContext context, OrganizationId id) {
        return access.require(context, id, OrganizationRole.ADMIN)
                .then(memberInvitations.of(id).map(OpenInvitations::all));
    }

    public Mono<OpenInvitation> invite(
            RequestContext context, OrganizationId id, @Nullable String address, @Nullable OrganizationRole wanted) {
        Email email = Email.parse("email", Input.required("email", address));
        OrganizationRole role = requireNonNullElse(wanted, OrganizationRole.MEMBER);
        OpenInvitation invitation =
                fresh(context, new InvitationId(ids.next(InvitationId.PREFIX)), email, role.value());
        return access.require(context, id, OrganizationRole.ADMIN)
                .delayUntil(organization -> users.accountNamed(context.tenantId(), email.identifier())
                        .flatMap(account -> organizations.member(id, account.id()))
                        .flatMap(held -> Mono.error(Organization.MEMBER_EXISTS)))
                .flatMap(organization -> send(context, organization, invitation, false));
    }

    /** A new link with a new lifetime, which voids the last. */
    public Mono<OpenInvitation> resend(RequestContext context, OrganizationId id, InvitationId invitation) {
        return access.require(context, id, OrganizationRole.ADMIN)
                .flatMap(organization -> memberInvitations
                        .of(id)
                        .map(open -> open.require(invitation))
                        .flatMap(old -> send(
                                context, organization, fresh(context, invitation, old.email(), old.role()), true)));
    }

    public Mono<Void> revoke(
            RequestContext context, OrganizationId id, InvitationId invitation, @Nullable String reason) {
        String why = requireNonNullElse(Input.optionalLine("reason", reason, 1000), "");
        return access.require(context, id, OrganizationRole.ADMIN)
                .then(ledger.run(context.origin().on(id), transaction -> {
                    Owner invitee = context.tenant()
                            .ownerOf(memberInvitations
                                    .withdraw(transaction, invitation)
                                    .email()
                                    .identifier());
                    transaction.record(new MemberInvitationEvent.Revoked(invitation, new Personal<>(invitee, why)));
                }));
    }

    /** Empty unless the token is one of these. It spends nothing, and checks the inviter's right again. */
    @Override
    public Mono<InvitationAcceptance.ValidInvitation> open(RequestContext system, Secret token) {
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

    private Mono<InvitationAcceptance.ValidInvitation> open(
            RequestContext system, Organizations.OrganizationView organization, Fingerprint secret) {
        OrganizationId id = organization.id();
        return memberInvitations
                .find(id, secret)
                .delayUntil(invitation -> requireStillMay(system, id, invitation.invitedBy()))
                .flatMap(invitation -> users.accountNamed(
                                system.tenantId(), invitation.email().identifier())
                        .singleOptional()
                        .map(account -> new InvitationAcceptance.ValidInvitation(
                                invitation.email(), organization.name(), account.orElse(null), (atSystem, user) -> {
                                    LedgerTransaction transaction =
                                            atSystem.on(id).as(Actor.staff(user));
                                    memberInvitations.redeem(transaction, secret);
                                    transaction.send(new MemberCommands.Join(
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

    private OpenInvitation fresh(RequestContext context, InvitationId id, Email email, String role) {
        return new OpenInvitation(
                id,
                email,
                role,
                context.caller().actor(),
                clock.instant().plus(context.tenant().settings().seconds(Setting.INVITATION_TTL)));
    }

    private Mono<OpenInvitation> send(
            RequestContext context,
            Organizations.OrganizationView organization,
            OpenInvitation invitation,
            boolean again) {
        TenantContext system = context.tenant();
        Owner invitee = system.ownerOf(invitation.email().identifier());
        context.request().report().concernedPerson().set(invitee);
        Secret token = memberInvitations.newToken(PREFIX, organization.id());
        MessageText wording = MessageText.invitation(
                organization.name(),
                new Secret(system.issuer() + "/invitation?token=" + token.value()),
                system.settings().seconds(Setting.INVITATION_TTL));
        return limits.message(context, invitation.email())
                .then(ledger.write(context.origin().on(organization.id()), transaction -> {
                    OpenInvitations open = memberInvitations.read(transaction);
                    if (again) {
                        open.require(invitation.id());
                    }
                    InvitationLink link = memberInvitations.offer(
                            transaction, open, invitation, system.fingerprints().of(token));
                    Personal<Email> address = new Personal<>(invitee, invitation.email());
                    OrganizationRole role = OrganizationRole.parse("role", invitation.role());
                    transaction.record(
                            again
                                    ? new MemberInvitationEvent.Resent(invitation.id(), address, role, link)
                                    : new MemberInvitationEvent.Sent(invitation.id(), address, role, link));
                    mail.post(transaction, system, invitee, invitation.email(), wording);
                    return invitation;
                }));
    }
}
