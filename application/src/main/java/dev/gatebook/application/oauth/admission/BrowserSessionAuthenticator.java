package dev.gatebook.application.oauth.admission;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionBindings;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.directory.membership.StaffMembers;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.language.Language;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.application.tenancy.tenant.TenantResolution;
import dev.gatebook.application.tenancy.tenant.Tenants;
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
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Turns a browser's session into the context of a request: for the user's own account, and for staff in the console. */
@ApplicationService
public final class BrowserSessionAuthenticator {

    public static final Refusal NEEDS_FACTOR =
            Refusal.forbidden("step_up_required", "This tenant requires a second factor.");

    /** Someone who is signed in at the request's tenant. The request has the scopes of a token from the built-in application. */
    public record Person(RequestContext context, SessionRecord session, Account account) {}

    private final BrowserPreTokenFlow preToken;
    private final Tenants tenants;
    private final LiveSessions sessions;
    private final Users users;
    private final StaffMembers staff;
    private final Clock clock;
    private final SessionBindings bindings;
    private final Applications applications;

    BrowserSessionAuthenticator(
            Tenants tenants,
            LiveSessions sessions,
            Users users,
            StaffMembers staff,
            Clock clock,
            Applications applications,
            SessionBindings bindings,
            BrowserPreTokenFlow preToken) {
        this.preToken = preToken;
        this.tenants = tenants;
        this.sessions = sessions;
        this.users = users;
        this.staff = staff;
        this.clock = clock;
        this.applications = applications;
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

    public Mono<Void> requireFlowPassed(Person person) {
        return preToken.requirePassed(person.context(), person.session().id(), person.account());
    }
}
