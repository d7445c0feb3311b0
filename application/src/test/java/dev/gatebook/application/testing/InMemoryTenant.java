package dev.gatebook.application.testing;

import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.authentication.session.InMemorySessions;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.Sessions;
import dev.gatebook.application.authentication.session.UserAgents;
import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.authentication.surface.SurfacePolicies;
import dev.gatebook.application.authentication.trust.InMemoryTrusts;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.clients.client.Client;
import dev.gatebook.application.clients.client.InMemoryApplications;
import dev.gatebook.application.directory.factor.AuthenticatorApps;
import dev.gatebook.application.directory.invitation.InMemoryInvitations;
import dev.gatebook.application.directory.membership.InMemoryBundles;
import dev.gatebook.application.directory.membership.InMemoryStaff;
import dev.gatebook.application.directory.message.Mail;
import dev.gatebook.application.directory.message.MailContent;
import dev.gatebook.application.directory.message.MailQueue;
import dev.gatebook.application.directory.message.MailTransport;
import dev.gatebook.application.directory.message.Outbox;
import dev.gatebook.application.directory.role.InMemoryRoles;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.BreachedPasswords;
import dev.gatebook.application.directory.user.CommonPasswords;
import dev.gatebook.application.directory.user.InMemoryUsers;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.token.InMemoryFamilies;
import dev.gatebook.application.protection.location.GeoLocations;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.language.Translator;
import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.InMemoryTenants;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.authentication.session.SessionState;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.clients.client.ApplicationConfig;
import dev.gatebook.domain.clients.client.CreateApplication;
import dev.gatebook.domain.directory.factor.EnrolFactor;
import dev.gatebook.domain.directory.role.CreateRole;
import dev.gatebook.domain.directory.role.RoleDefinition;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApiKeyId;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.WebOrigin;
import dev.gatebook.domain.tenancy.settings.ChangeSettings;
import dev.gatebook.domain.tenancy.settings.InitializeSettings;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.SettingsPatch;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.TenantResumed;
import dev.gatebook.domain.tenancy.tenant.TenantSuspended;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import reactor.core.publisher.Mono;

/** An active tenant on an in-memory ledger, with the real use cases over it. Each test makes its own. */
public final class InMemoryTenant {
    public static final String PASSWORD = "correct horse battery staple";
    public static final SurfacePolicy HOSTED = SurfacePolicy.of(Surface.OAUTH)
            .endsInBrowserSession()
            .enrolsInAttempt()
            .refreshNeedsOfflineAccess()
            .issuesIdTokens()
            .build();
    public static final SurfacePolicy EMBEDDED =
            SurfacePolicy.of(Surface.EMBEDDED).build();

    public final ManualClock clock = new ManualClock();
    public final InMemoryLedger ledger = new InMemoryLedger(clock);
    private final IdGenerator ids = new IdGenerator(clock);
    public final TenantId id = new TenantId(ids.next(TenantId.PREFIX));
    public final OrganizationId organization = new OrganizationId(ids.next(OrganizationId.PREFIX));
    private final List<Mail> sent = new CopyOnWriteArrayList<>();
    private final ServiceGraph services = new ServiceGraph();

    public InMemoryTenant() {
        InMemoryBundles bundles = new InMemoryBundles(ledger);
        services.add(
                clock,
                ledger,
                bundles,
                new InMemoryUsers(ledger, bundles),
                new InMemoryStaff(ledger),
                new InMemorySessions(ledger),
                new InMemoryFamilies(ledger),
                new InMemoryApplications(ledger),
                new InMemoryTrusts(ledger),
                new InMemoryRoles(bundles),
                new InMemoryInvitations(ledger),
                new InMemoryTenants(ledger));
        addOutsideWorld();
        write(transaction -> {
            transaction.on(organization).openChain();
            transaction.openChain();
            // It stands for the whole provisioning saga.
            transaction.on(organization).record(new TenantResumed(id));
            transaction.send(new InitializeSettings(id, new Slug("acme"), false));
            transaction.send(new CreateApplication(
                    new ApplicationId(newId(ApplicationId.PREFIX)), ApplicationConfig.builtIn(), null, true));
        });
    }

    private void addOutsideWorld() {
        services.add(
                new PlainHasher(),
                new UnsignedTokens(),
                new StepCodes(),
                new InMemoryCounters(clock),
                (MailTransport) mail -> Mono.fromRunnable(() -> sent.add(mail)),
                BreachedPasswords.NONE,
                (CommonPasswords) password -> password.value().equalsIgnoreCase("password123"),
                (PhoneNumbers) (text, region) -> text.matches("\\+[0-9]{8,15}") ? new Phone(text) : null,
                (GeoLocations) ip -> null,
                (UserAgents) header -> new UserAgents.Named(header, null, UserAgents.Kind.UNKNOWN),
                (Translator) (language, text) -> text.toString(),
                (Outbox) owners -> Mono.empty(),
                new PublicUrls(new WebOrigin("https://id.example"), null),
                new SurfacePolicies(Arrays.stream(Surface.values())
                        .map(surface -> surface == Surface.OAUTH
                                ? HOSTED
                                : SurfacePolicy.of(surface).build())
                        .toList()));
    }

    /** A use case, or a port. */
    public <T> T get(Class<T> type) {
        return services.get(type);
    }

    public String newId(String prefix) {
        return ids.next(prefix);
    }

    public RequestContext as(Caller caller) {
        return new RequestContext(
                Request.internal(newId("req_")), get(Tenants.class).byId(id).block(), caller);
    }

    public RequestContext anonymous() {
        return as(Caller.ANONYMOUS);
    }

    public RequestContext operator() {
        return as(new Caller(new Actor(Actor.Type.OPERATOR, null), List.of(Scope.EVERYTHING), null, null, null, null));
    }

    /** An API key with exactly these scopes, with spaces between them. */
    public RequestContext withScopes(String scopes) {
        return as(new Caller(
                new Actor(Actor.Type.API_KEY, newId(ApiKeyId.PREFIX)), Scope.split(scopes), null, null, null, null));
    }

    /** The holder of a session's token. */
    public RequestContext in(SessionRecord session) {
        return as(new Caller(
                Actor.user(session.userId()),
                BuiltInScopes.HELD_BY_EVERY_USER,
                new Caller.Presence(
                        session.userId(),
                        session.id(),
                        session.authentication(),
                        new Secret("token"),
                        Instant.MAX,
                        null),
                null,
                null,
                null));
    }

    public void write(Consumer<LedgerTransaction> work) {
        ledger.run(Origin.ofSystem(newId("req_"), id), work).block();
    }

    public void send(Command command) {
        write(transaction -> transaction.send(command));
    }

    public void set(Setting setting, Object value) {
        send(new ChangeSettings(id, new SettingsPatch(Map.of(setting, value)), Clearance.OPERATOR));
    }

    public void suspend() {
        write(transaction ->
                transaction.on(organization).record(new TenantSuspended(id, new Personal<>(Owner.TENANT, ""), true)));
    }

    public <E> List<E> events(Class<E> type) {
        return ledger.events(id, type);
    }

    /** Creates a user with {@link #PASSWORD}. */
    public UserId user(String email) {
        return get(UserRegistration.class)
                .create(operator(), NewUser.ofPerson(email, new Secret(PASSWORD), null, null, null))
                .block()
                .id();
    }

    /** Null once the user is deleted. */
    public Account account(UserId user) {
        return get(Users.class).account(id, user).block();
    }

    public void enrolAuthenticatorApp(UserId user) {
        write(transaction -> transaction.send(new EnrolFactor(
                user, Samples.authenticatorApp(transaction.vault().keep(Owner.user(user), new Secret("SEED"))), true)));
    }

    /** What every authenticator app shows now. */
    public Secret currentCode() {
        return get(AuthenticatorApps.class)
                .codeAt(new Secret("SEED"), clock.instant().getEpochSecond() / 30);
    }

    /** Runs the jobs that send mail, and answers with all that the address has got, oldest first. */
    public List<MailContent> mailTo(String address) {
        MailQueue queue = get(MailQueue.class);
        ledger.jobs(id).stream()
                .map(job -> job.split(" ", 2))
                .filter(job -> job[0].equals(queue.kind().value()))
                .forEach(job -> queue.run(id, job[1]).block());
        return sent.stream()
                .filter(mail -> mail.to().value().equals(address))
                .map(Mail::wording)
                .toList();
    }

    /** The token in the link of the address's latest mail. */
    public Secret tokenMailedTo(String address) {
        List<MailContent> mails = mailTo(address);
        return new Secret(mails.get(mails.size() - 1).button().url().value().split("token=", 2)[1]);
    }

    public RoleId role(String name, String scopes) {
        RoleId role = new RoleId(newId(RoleId.PREFIX));
        send(new CreateRole(
                role,
                new RoleDefinition(name, null, Scope.split(scopes)),
                operator().caller().authority()));
        return role;
    }

    public Client application(String... scopes) {
        ApplicationId application = new ApplicationId(newId(ApplicationId.PREFIX));
        send(new CreateApplication(application, Samples.application(scopes), null, false));
        return get(Applications.class).find(id, application).block();
    }

    /** On the surface that answers with tokens. */
    public SignInContext signInContext() {
        return get(SignInContexts.class).builtIn(anonymous(), EMBEDDED).block();
    }

    public SignInOutcome signIn(String name, String password) {
        return get(PasswordSignIn.class)
                .attempt(signInContext(), SignInAttempt.parse(name, new Secret(password)))
                .block();
    }

    public SignInOutcome.Started signIn(String name) {
        return signIn(name, PASSWORD).orRefuse();
    }

    public SessionState stateOf(SessionRecord session) {
        return get(Sessions.class).find(id, session.id()).block().state();
    }
}
