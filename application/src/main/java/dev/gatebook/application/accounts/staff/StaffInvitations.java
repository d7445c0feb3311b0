package dev.gatebook.application.accounts.staff;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.accounts.invitation.InvitationAcceptance;
import dev.gatebook.application.accounts.invitation.InvitationSource;
import dev.gatebook.application.accounts.invitation.Inviters;
import dev.gatebook.application.directory.invitation.MemberInvitations;
import dev.gatebook.application.directory.link.Links;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.membership.StaffPrecondition;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.quota.Quota;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.InvitationLink;
import dev.gatebook.domain.directory.invitation.InvitationRevoked;
import dev.gatebook.domain.directory.invitation.OpenInvitation;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.directory.staff.StaffInvited;
import dev.gatebook.domain.directory.staff.StaffMembership;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Their links lead to the tenant system, where the account is. Nobody replaces or revokes one that they could not have made. */
@ApplicationService
public final class StaffInvitations implements InvitationSource {
    private static final String PREFIX = "stf_";

    private final Ledger ledger;
    private final MemberInvitations memberInvitations;
    private final Tenants tenants;
    private final Users users;
    private final StaffMembers staff;
    private final Inviters inviters;
    private final RateLimits limits;
    private final MailQueue mail;
    private final IdGenerator ids;
    private final Clock clock;

    public StaffInvitations(
            Ledger ledger,
            MemberInvitations memberInvitations,
            Tenants tenants,
            Users users,
            StaffMembers staff,
            Inviters inviters,
            RateLimits limits,
            MailQueue mail,
            IdGenerator ids,
            Clock clock) {
        this.ledger = ledger;
        this.memberInvitations = memberInvitations;
        this.tenants = tenants;
        this.users = users;
        this.staff = staff;
        this.inviters = inviters;
        this.limits = limits;
        this.mail = mail;
        this.ids = ids;
        this.clock = clock;
    }

    /** An open invitation counts toward the limit on staff. */
    public Mono<OpenInvitation> invite(RequestContext context, @Nullable String address, @Nullable StaffRole wanted) {
        TenantContext tenant = context.tenant();
        if (tenant.slug().equals(Slug.SYSTEM)) {
            throw Refusal.malformed("not_applicable", "The tenant system has no staff but its operators.");
        }
        Duration lifetime = tenant.settings().seconds(Setting.INVITATION_TTL);
        Email email = Email.parse("email", Input.required("email", address));
        StaffRole role = requireNonNullElse(wanted, StaffRole.STAFF);
        OpenInvitation invitation = new OpenInvitation(
                new InvitationId(ids.next(InvitationId.PREFIX)),
                email,
                role.value(),
                context.caller().actor(),
                clock.instant().plus(lifetime));
        requireWithinReach(context, invitation);
        Owner invitee = tenant.ownerOf(email.identifier());
        context.request().report().concernedPerson().set(invitee);
        Secret token = memberInvitations.newToken(PREFIX, tenant.id());
        return tenants.bySlug(Slug.SYSTEM)
                .flatMap(system -> users.accountNamed(system.id(), email.identifier())
                        .flatMap(account -> staff.membership(tenant.id(), account.id()))
                        .doOnNext(StaffMembership::requireOutsider)
                        .then(limits.message(context, email))
                        .then(ledger.write(context.origin(), transaction -> {
                            OpenInvitations open = memberInvitations.read(transaction);
                            open.to(email).forEach(replaced -> requireWithinReach(context, replaced));
                            Quota.require(transaction, tenant, Knob.MAX_STAFF, open.countWith(email));
                            InvitationLink link = memberInvitations.offer(
                                    transaction,
                                    open,
                                    invitation,
                                    tenant.fingerprints().of(token));
                            transaction.record(new StaffInvited(
                                    invitation.id(),
                                    new Personal<>(invitee, email),
                                    role,
                                    invitation.expiresAt(),
                                    link));
                            mail.post(
                                    transaction,
                                    tenant,
                                    invitee,
                                    email,
                                    MessageText.invitation(
                                            tenant.name(),
                                            new Secret(system.issuer() + "/invitation?token=" + token.value()),
                                            lifetime));
                            return invitation;
                        })));
    }

    public Mono<List<OpenInvitation>> list(RequestContext context) {
        return memberInvitations.of(context.tenantId()).map(OpenInvitations::all);
    }

    public Mono<Void> revoke(RequestContext context, InvitationId id) {
        return ledger.run(context.origin(), transaction -> {
            requireWithinReach(context, memberInvitations.withdraw(transaction, id));
            transaction.record(new InvitationRevoked(id));
        });
    }

    /** Empty unless the token is one of these. It spends nothing, and checks the inviter's right again. */
    @Override
    public Mono<InvitationAcceptance.ValidInvitation> open(RequestContext system, Secret token) {
        return Mono.justOrEmpty(MemberInvitations.chainNamedBy(token, PREFIX))
                .filter(ulid -> system.tenant().slug().equals(Slug.SYSTEM))
                .flatMap(ulid -> tenants.byId(new TenantId(TenantId.PREFIX + ulid))
                        .flatMap(tenant ->
                                open(system, tenant, tenant.fingerprints().of(token)))
                        .switchIfEmpty(Mono.error(Links.INVALID)));
    }

    private Mono<InvitationAcceptance.ValidInvitation> open(
            RequestContext system, TenantContext tenant, Fingerprint secret) {
        return memberInvitations
                .find(tenant.id(), secret)
                .delayUntil(invitation -> inviters.requireStillMay(
                        tenant.id(),
                        invitation.invitedBy(),
                        new Scope("staff:write"),
                        roleOf(invitation).scopes()))
                .flatMap(invitation -> users.accountNamed(
                                system.tenantId(), invitation.email().identifier())
                        .singleOptional()
                        .map(account -> new InvitationAcceptance.ValidInvitation(
                                invitation.email(),
                                tenant.name(),
                                account.orElse(null),
                                (atSystem, user) ->
                                        join(atSystem.on(tenant.id()).as(Actor.staff(user)), tenant, user, secret))));
    }

    private void join(LedgerTransaction transaction, TenantContext tenant, UserId user, Fingerprint secret) {
        OpenInvitation invitation = memberInvitations.redeem(transaction, secret);
        tenant.requireActive(transaction);
        StaffMembership membership = transaction.await(staff.membership(tenant.id(), user));
        transaction.require(new StaffPrecondition.Absent(user), StaffMembership.EXISTS);
        Quota.require(transaction, tenant, Knob.MAX_STAFF, 1);
        transaction.record(membership.join(roleOf(invitation), invitation.id()));
    }

    private static void requireWithinReach(RequestContext context, OpenInvitation invitation) {
        context.caller()
                .authorityOverCredentials()
                .requireMayHandOut(roleOf(invitation).scopes());
    }

    private static StaffRole roleOf(OpenInvitation invitation) {
        return StaffRole.parse("role", invitation.role());
    }
}
