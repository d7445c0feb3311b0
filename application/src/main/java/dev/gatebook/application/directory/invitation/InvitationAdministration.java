package dev.gatebook.application.directory.invitation;

import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MessageText;
import dev.gatebook.application.directory.message.SendingLimits;
import dev.gatebook.application.directory.role.RoleView;
import dev.gatebook.application.directory.role.Roles;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.invitation.Invitation;
import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.access.Authority;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@ApplicationService
public final class InvitationAdministration {

    /** Each role is an id or a name. */
    public record NewInvitation(
            @Nullable String email, @Nullable List<String> roles) {}

    private final Ledger ledger;
    private final Invitations invitations;
    private final Roles roles;
    private final SendingLimits limits;
    private final MailQueue mail;
    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    public InvitationAdministration(
            Ledger ledger,
            Invitations invitations,
            Roles roles,
            SendingLimits limits,
            MailQueue mail,
            IdGenerator ids,
            SecretGenerator secrets,
            Clock clock) {
        this.ledger = ledger;
        this.invitations = invitations;
        this.roles = roles;
        this.limits = limits;
        this.mail = mail;
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    /** The link goes only to the address, never into the answer. */
    public Mono<Invitation> invite(RequestContext context, NewInvitation wanted) {
        Email email = Email.parse("email", Input.required("email", wanted.email()));
        Authority authority = context.caller().authorityOverCredentials();
        return Flux.fromIterable(Input.each("roles", wanted.roles(), 50, name -> Input.line("roles", name, 100)))
                .concatMap(name -> roles.byIdOrName(context.tenantId(), name)
                        .switchIfEmpty(Mono.error(
                                Refusal.invalid("role_not_found", "roles", "names a role that does not exist"))))
                .doOnNext(role -> authority.requireMayHandOut(role.scopes()))
                .map(RoleView::id)
                .distinct()
                .collectList()
                .flatMap(ids -> limits.message(context, email)
                        .then(ledger.write(context.origin(), transaction -> send(transaction, context, email, ids))));
    }

    public Mono<Void> revoke(RequestContext context, InvitationId id) {
        return invitations
                .find(context.tenantId(), id)
                .switchIfEmpty(Mono.error(Invitation.NOT_FOUND))
                .flatMap(invitation -> ledger.run(context.origin(), transaction -> {
                    transaction.require(new InvitationIsOpen(id), Invitation.NOT_FOUND);
                    transaction.record(invitation.revoke());
                }));
    }

    private Invitation send(LedgerTransaction transaction, RequestContext context, Email email, List<RoleId> roleIds) {
        TenantContext tenant = context.tenant();
        Duration lifetime = tenant.settings().seconds(Setting.INVITATION_TTL);
        Instant now = clock.instant();
        Invitation invitation = new Invitation(
                new InvitationId(ids.next(InvitationId.PREFIX)),
                email,
                roleIds,
                context.caller().actor(),
                now,
                now.plus(lifetime));
        Secret token = secrets.secret("");
        Owner invitee = tenant.ownerOf(email.identifier());
        context.request().report().concernedPerson().set(invitee);
        transaction.record(invitation.send(
                invitee, tenant.fingerprints().of(email), tenant.fingerprints().of(token)));
        mail.post(
                transaction,
                tenant,
                invitee,
                email,
                MessageText.invitation(
                        tenant.name(), new Secret(tenant.issuer() + "/invitation?token=" + token.value()), lifetime));
        return invitation;
    }
}
