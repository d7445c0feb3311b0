package dev.gatebook.application.accounts.customer;

import dev.gatebook.application.authentication.signin.CentralLogin;
import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.PortalSignInOptions;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.tenant.Slug;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A login that names no tenant looks among those that the operator has opened to it. */
@ApplicationService
public final class CustomerSignIn {
    private static final int MAX_CANDIDATES = 5;

    public record Login(
            @Nullable String tenantSlug,
            @Nullable String email,
            @Nullable String phone,
            @Nullable Secret password,
            @Nullable Secret captchaToken) {}

    private final CentralLogin central;
    private final Tenants tenants;
    private final Users users;
    private final PhoneNumbers phones;
    private final SignInContexts signInContexts;
    private final PasswordSignIn passwords;

    public CustomerSignIn(
            Tenants tenants,
            Users users,
            PhoneNumbers phones,
            SignInContexts signInContexts,
            PasswordSignIn passwords,
            CentralLogin central) {
        this.central = central;
        this.tenants = tenants;
        this.users = users;
        this.phones = phones;
        this.signInContexts = signInContexts;
        this.passwords = passwords;
    }

    public Mono<SignInOutcome> logIn(RequestContext sent, SurfacePolicy policy, Login login) {
        if (login.email() == null && login.phone() == null) {
            throw CustomerName.NO_CONTACT;
        }
        SignInAttempt attempt =
                SignInAttempt.parse(login.email() == null ? login.phone() : login.email(), login.password());
        RequestContext context = sent.withCaptcha(login.captchaToken());
        if (login.tenantSlug() != null || context.request().namesTenant()) {
            return signInContexts
                    .ofCustomers(context, policy, login.tenantSlug())
                    .flatMap(signInContext -> passwords.attempt(asCustomer(signInContext), attempt));
        }
        Phone phone = phones.read(attempt.identifier().value(), null);
        return users.centralTenantsOf(phone == null ? attempt.identifier() : new Identifier(phone.value()))
                .concatMap(tenants::byId)
                .filter(tenant ->
                        tenant.offers(policy.surface()) && !tenant.slug().equals(Slug.SYSTEM))
                .take(MAX_CANDIDATES)
                .concatMap(tenant ->
                        signInContexts.builtIn(context.in(tenant), policy).map(CustomerSignIn::asCustomer))
                .collectList()
                .flatMap(candidates -> central.attempt(candidates, attempt))
                .switchIfEmpty(Mono.defer(() -> failUnknown(context, policy, attempt)));
    }

    /** It takes the work of one wrong password. */
    private Mono<SignInOutcome> failUnknown(RequestContext context, SurfacePolicy policy, SignInAttempt attempt) {
        return tenants.bySlug(Slug.SYSTEM)
                .flatMap(system -> signInContexts.builtIn(context.in(system), policy))
                .flatMap(signInContext -> central.failUnknown(signInContext, attempt));
    }

    private static SignInContext asCustomer(SignInContext signInContext) {
        return signInContext.withOptions(SignInOptions.of(PortalSignInOptions.of(ActingRole.Kind.CUSTOMER)));
    }
}
