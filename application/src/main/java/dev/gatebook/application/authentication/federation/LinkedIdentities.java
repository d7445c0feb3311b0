package dev.gatebook.application.authentication.federation;

import dev.gatebook.application.directory.membership.PrivilegeEscalationCheck;
import dev.gatebook.application.directory.user.Identities;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.user.IdentityEvent;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import reactor.core.publisher.Mono;

/** A user's outside identities, for the user and for a back end. */
@ApplicationService
public final class LinkedIdentities {
    private final Ledger ledger;
    private final Identities identities;
    private final Users users;
    private final PrivilegeEscalationCheck escalationCheck;

    public LinkedIdentities(
            Ledger ledger, Identities identities, Users users, PrivilegeEscalationCheck escalationCheck) {
        this.ledger = ledger;
        this.identities = identities;
        this.users = users;
        this.escalationCheck = escalationCheck;
    }

    public Mono<List<Identities.IdentityView>> list(RequestContext context, UserId user) {
        return users.require(context.tenantId(), user).then(identities.of(context.tenantId(), user));
    }

    public Mono<Void> unlink(RequestContext context, UserId user, ConnectionId connection) {
        return (context.caller().is(user) ? escalationCheck.own(context) : escalationCheck.of(context, user))
                .then(identities.of(context.tenantId(), user))
                .filter(all -> all.stream()
                        .anyMatch(identity -> identity.connectionId().equals(connection)))
                .switchIfEmpty(Mono.error(
                        Refusal.notFound("identity_not_found", "The user has no identity at this connection.")))
                .then(ledger.run(
                        context.origin(),
                        transaction -> transaction.send(new IdentityEvent.UnlinkIdentity(user, connection))));
    }
}
