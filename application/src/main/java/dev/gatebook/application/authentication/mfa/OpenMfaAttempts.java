package dev.gatebook.application.authentication.mfa;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.signin.Challenge;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.surface.SurfacePolicies;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.directory.membership.ResourceOwners;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Finds the attempt that a challenge's id stands for. The hosted page and the JSON routes each take only their own. */
@ApplicationService
public final class OpenMfaAttempts {
    private final SurfacePolicies policies;
    private final TransientRecords transientRecords;
    private final Tenants tenants;
    private final Applications applications;
    private final Users users;
    private final ResourceOwners owners;
    private final SessionBindings bindings;

    public OpenMfaAttempts(
            TransientRecords transientRecords,
            Tenants tenants,
            Applications applications,
            Users users,
            ResourceOwners owners,
            SessionBindings bindings,
            SurfacePolicies policies) {
        this.policies = policies;
        this.transientRecords = transientRecords;
        this.tenants = tenants;
        this.applications = applications;
        this.users = users;
        this.owners = owners;
        this.bindings = bindings;
    }

    /** Where the request names no tenant, the challenge does. */
    public Mono<MfaAttempt> ofJsonSurface(RequestContext context, @Nullable Secret sent) {
        Secret id = Input.required(Challenges.ID, sent);
        TenantId owner = Challenges.tenantOf(id);
        Mono<RequestContext> home = tenants.byId(owner).map(tenant -> context.in(tenant.requireActive()));
        return home.flatMap(found -> transientRecords
                        .peek(found.tenantId(), Challenges.recordOf(found.tenant(), id))
                        .filter(challenge -> challenge.isAnsweredByItsIdAlone(policies.of(challenge.surface()))
                                && (context.isFor(owner)
                                        || context.isFor(requireNonNullElse(challenge.workplace(), owner))))
                        .doOnNext(challenge -> found.tenant().requireSurface(challenge.surface()))
                        .delayUntil(challenge -> challenge.raisesBoundSession(policies.of(challenge.surface()))
                                ? bindings.require(
                                        context.request(), found.tenant(), requireNonNull(challenge.raises()), false)
                                : Mono.empty())
                        .flatMap(challenge -> applications
                                .find(found.tenantId(), challenge.clientId())
                                .flatMap(client -> of(
                                        id,
                                        challenge,
                                        new SignInContext(
                                                found,
                                                policies.of(challenge.surface()),
                                                client,
                                                challenge.known().options(),
                                                null)))))
                .switchIfEmpty(Mono.error(Challenges.INVALID));
    }

    /** For a caller that knows its own sign-in context: the hosted page, or a bank's session. */
    public Mono<MfaAttempt> within(SignInContext signInContext, Secret id) {
        return transientRecords
                .peek(signInContext.tenant().id(), Challenges.recordOf(signInContext.tenant(), id))
                .filter(challenge -> challenge.surface() == signInContext.surface()
                        && challenge.clientId().equals(signInContext.client().id()))
                .flatMap(challenge -> of(id, challenge, signInContext))
                .switchIfEmpty(Mono.error(Challenges.INVALID));
    }

    private Mono<MfaAttempt> of(Secret id, Challenge challenge, SignInContext signInContext) {
        TenantId tenant = signInContext.tenant().id();
        signInContext.context().request().report().concernedPerson().set(Owner.user(challenge.userId()));
        return users.account(tenant, challenge.userId())
                .contextWrite(Freshness.uncached())
                .filter(challenge::standsFor)
                .flatMap(account -> account.isActive()
                        ? owners.of(
                                        signInContext.tenant(),
                                        signInContext.surface(),
                                        account,
                                        signInContext.options().actingRole())
                                .map(owner -> new MfaAttempt(id, challenge, signInContext, owner))
                        : Mono.error(User.DISABLED));
    }
}
