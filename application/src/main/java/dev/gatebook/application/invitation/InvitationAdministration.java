package dev.gatebook.application.invitation;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.ledger.Write;
import dev.gatebook.application.limit.RateLimits;
import dev.gatebook.application.message.Letter;
import dev.gatebook.application.message.MailQueue;
import dev.gatebook.application.role.RoleView;
import dev.gatebook.application.role.Roles;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.access.Authority;
import dev.gatebook.domain.invitation.InvitationId;
import dev.gatebook.domain.invitation.InvitationRevoked;
import dev.gatebook.domain.invitation.Invited;
import dev.gatebook.domain.ledger.Owner;
import dev.gatebook.domain.ledger.Personal;
import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.shared.Input;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.RoleId;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.user.Email;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

public final class InvitationAdministration {
    private static final Refusal NOT_FOUND =
            Refusal.notFound("invitation_not_found", "There is no such open invitation.");

    /** Each role is an id or a name. */
    public record NewInvitation(
            @Nullable String email, @Nullable List<String> roles) {}

    private final Ledger ledger;
    private final Invitations invitations;
    private final Roles roles;
    private final RateLimits limits;
    private final MailQueue mail;
    private final Mint mint;
    private final Clock clock;

    public InvitationAdministration(
            Ledger ledger,
            Invitations invitations,
            Roles roles,
            RateLimits limits,
            MailQueue mail,
            Mint mint,
            Clock clock) {
        this.ledger = ledger;
        this.invitations = invitations;
        this.roles = roles;
        this.limits = limits;
        this.mail = mail;
        this.mint = mint;
        this.clock = clock;
    }

    /** The link goes only to the address, never into the answer. */
    public Mono<Invitation> invite(Call call, NewInvitation wish) {
        Email email = Email.parse("email", Input.required("email", wish.email()));
        Authority authority = call.caller().authorityOverCredentials();
        return Flux.fromIterable(Input.each("roles", wish.roles(), 50, name -> Input.line("roles", name, 100)))
                .concatMap(name -> roles.byIdOrName(call.tenantId(), name)
                        .switchIfEmpty(Mono.error(
                                Refusal.invalid("role_not_found", "roles", "names a role that does not exist"))))
                .doOnNext(role -> authority.requireMayHandOut(role.scopes()))
                .map(RoleView::id)
                .distinct()
                .collectList()
                .flatMap(ids -> limits.message(call, email)
                        .then(ledger.write(call.origin(), write -> send(write, call, email, ids))));
    }

    public Mono<Void> revoke(Call call, InvitationId id) {
        return invitations
                .find(call.tenantId(), id)
                .switchIfEmpty(Mono.error(NOT_FOUND))
                .then(ledger.run(call.origin(), write -> {
                    write.require(Guard.Kind.INVITATION_OPEN.of(id), NOT_FOUND);
                    write.record(new InvitationRevoked(id));
                }));
    }

    private Invitation send(Write write, Call call, Email email, List<RoleId> roleIds) {
        TenantContext tenant = call.tenant();
        Duration lifetime = tenant.settings().seconds(Setting.INVITATION_TTL);
        Instant now = clock.instant();
        Invitation invitation = new Invitation(
                new InvitationId(mint.id(InvitationId.PREFIX)),
                email,
                roleIds,
                call.caller().actor(),
                now,
                now.plus(lifetime));
        Secret token = mint.secret("");
        Owner invitee = tenant.ownerOf(email.identifier());
        call.request().concerns(invitee);
        write.record(new Invited(
                invitation.id(),
                new Personal<>(invitee, email),
                tenant.fingerprints().of(email),
                roleIds,
                invitation.invitedBy(),
                tenant.fingerprints().of(token),
                invitation.expiresAt()));
        mail.post(
                write,
                tenant,
                invitee,
                email,
                Letter.invitation(
                        tenant.name(), new Secret(tenant.issuer() + "/invitation?token=" + token.value()), lifetime));
        return invitation;
    }
}
