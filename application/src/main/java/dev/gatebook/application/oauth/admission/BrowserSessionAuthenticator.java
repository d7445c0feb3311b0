package dev.gatebook.application.oauth.admission;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.surface.SurfacePolicies;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.protection.flow.Flows;
import dev.gatebook.application.protection.flow.PublishedFlows;
import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.shared.ledger.TransientRecords;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.protection.flow.Action;
import dev.gatebook.domain.protection.flow.FlowSlot;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Turns a browser's session into calls: for the user's own account, and for staff in the console. */
@ApplicationService
public final class BrowserSessionAuthenticator {

    public static final Refusal NEEDS_FACTOR =
            Refusal.forbidden("step_up_required", "This tenant requires a second factor.");

    /** Someone who is signed in at the call's tenant. The call has the scopes of a token from the built-in application. */
    public record Person(RequestContext context, SessionRecord session, Account account) {}

    private final SurfacePolicies policies;
    private final Tenants tenants;
    private final LiveSessions sessions;
    private final Users users;
    private final StaffMembers staff;
    private final Clock clock;
    private final SessionBindings bindings;
    private final TransientRecords transientRecords;
    private final Ledger ledger;
    private final Flows flows;
    private final Applications applications;

    public BrowserSessionAuthenticator(
            Tenants tenants,
            LiveSessions sessions,
            Users users,
            StaffMembers staff,
            Clock clock,
            Applications applications,
            Flows flows,
            Ledger ledger,
            TransientRecords transientRecords,
            SessionBindings bindings,
            SurfacePolicies policies) {
        this.policies = policies;
        this.tenants = tenants;
        this.sessions = sessions;
        this.users = users;
        this.staff = staff;
        this.clock = clock;
        this.applications = applications;
        this.flows = flows;
        this.ledger = ledger;
        this.transientRecords = transientRecords;
        this.bindings = bindings;
    }

    /** Empty without a live session. The tenant's {@code pre_token} flow may refuse it. */
    public Mono<Person> admit(Request request, TenantContext tenant, @Nullable Secret ticket) {
        return recognize(request, tenant, ticket).delayUntil(this::requireFlowPassed);
    }

    /** For signing in again, and out. */
    public Mono<Person> recognize(Request request, TenantContext tenant, @Nullable Secret ticket) {
        return sessions.resume(tenant, ticket)
                .flatMap(session -> users.account(tenant.id(), session.userId())
                        .zipWith(applications.builtIn(tenant.id()), (account, client) -> {
                            Instant now = clock.instant();
                            Caller.Presence presence = new Caller.Presence(
                                    account.id(),
                                    session.id(),
                                    session.authentication().at(now),
                                    requireNonNull(ticket),
                                    now,
                                    null);
                            Language.find(account.profile().locale())
                                    .ifPresent(language ->
                                            request.report().userLanguage().set(language.tag()));
                            return new Person(
                                    new RequestContext(
                                            request,
                                            tenant,
                                            new Caller(
                                                    Actor.user(account.id()),
                                                    BuiltInScopes.HELD_BY_EVERY_USER.stream()
                                                            .filter(client.config()
                                                                    .allowedScopes()::contains)
                                                            .toList(),
                                                    presence,
                                                    null,
                                                    null,
                                                    null)),
                                    session,
                                    account);
                        }));
    }

    /** Restarts the session's idle time. */
    public Mono<Void> stillHere(Person person) {
        return bindings.touch(
                person.context().request(),
                person.context().tenant(),
                person.session().id());
    }

    /** With the role held now. To anyone who does not work there, the tenant does not exist. */
    public Mono<RequestContext> atWork(Person person, String slug) {
        return Mono.just(slug)
                .filter(Slug::isWellFormed)
                .map(Slug::new)
                .flatMap(tenants::bySlug)
                .flatMap(tenant -> staff.roleOf(tenant.id(), person.account())
                        .filter(role -> role != StaffRole.ORGANIZATION_MEMBER)
                        .map(role -> new RequestContext(
                                person.context().request(),
                                tenant,
                                Caller.ofStaff(person.account().id(), role))))
                .switchIfEmpty(Mono.error(TenantResolution.NOT_FOUND))
                .doOnNext(context -> {
                    if (!context.caller().isOperator()
                            || !context.tenant().state().isProvisioned()) {
                        context.tenant().requireActive();
                    }
                    if (context.tenant().settings().flag(Setting.MFA_REQUIRED)
                            && person.context()
                                            .caller()
                                            .requireUser()
                                            .authentication()
                                            .acr()
                                    != Authentication.Level.AAL2) {
                        throw NEEDS_FACTOR;
                    }
                });
    }

    /** For the control plane, whose use cases ask for the membership. */
    public RequestContext amongOrganizations(Person person) {
        return new RequestContext(
                person.context().request(),
                person.context().tenant(),
                Caller.ofStaff(
                        person.account().id(),
                        person.account().operator() ? StaffRole.SUPER_ADMIN : StaffRole.ORGANIZATION_MEMBER));
    }

    /** The oldest first. */
    public Flux<TenantContext> workplaces(Person person, int limit) {
        return (person.account().operator()
                        ? staff.everyTenant()
                        : staff.workplaces(person.account().id(), false))
                .flatMapIterable(ids -> ids)
                .concatMap(tenants::byId)
                .filter(tenant ->
                        tenant.state().isProvisioned() && !tenant.slug().equals(Slug.SYSTEM))
                .take(limit);
    }

    /** A pass lasts as long as an access token would, or until the flow changes. */
    public Mono<Void> requireFlowPassed(Person person) {
        RequestContext context = person.context();
        List<Action.Version> actions = PublishedFlows.actionsOf(context.tenant(), FlowSlot.PRE_TOKEN);
        if (actions.isEmpty()) {
            return Mono.empty();
        }
        Authentication proven = context.caller().requireUser().authentication();
        TransientRecord<Instant> pass = new TransientRecord<>(
                "browser_pass",
                context.tenant()
                        .fingerprints()
                        .of(new Secret(person.session().id().value() + proven.acr() + actions))
                        .value(),
                Instant.class);
        return transientRecords
                .peek(context.tenantId(), pass)
                .filter(clock.instant()::isBefore)
                .hasElement()
                .filter(passed -> !passed)
                .flatMap(due -> applications.builtIn(context.tenantId()))
                .flatMap(client -> ledger.run(context.origin(), transaction -> {
                    flows.requireEntry(
                            transaction,
                            context,
                            policies.hosted().surface(),
                            client,
                            person.account(),
                            proven,
                            "browser",
                            context.tenant().issuer());
                    Instant until = clock.instant()
                            .plusSeconds(client.config().lifetimes().accessToken());
                    transaction.transients().put(pass, until, until);
                }));
    }
}
