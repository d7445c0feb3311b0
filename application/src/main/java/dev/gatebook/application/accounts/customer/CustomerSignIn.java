package dev.gatebook.application.accounts.customer;

import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.PortalSignInOptions;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOptions;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.user.PhoneNumbers;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.tenancy.tenant.Slug;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** A login that names no tenant looks among those that the operator has opened to it. */
public final class CustomerSignIn {
    private static final int MAX_CANDIDATES = 5;

    public record Login(
            @Nullable String tenantSlug,
            @Nullable String email,
            @Nullable String phone,
            @Nullable Secret password,
            @Nullable Secret captchaToken) {}

    private final Tenants tenants;
    private final Users users;
    private final PhoneNumbers phones;
    private final SignInContexts doors;
    private final PasswordSignIn passwords;

    public CustomerSignIn(
            Tenants tenants, Users users, PhoneNumbers phones, SignInContexts doors, PasswordSignIn passwords) {
        this.tenants = tenants;
        this.users = users;
        this.phones = phones;
        this.doors = doors;
        this.passwords = passwords;
    }

    public Mono<SignInOutcome> logIn(RequestContext call, Login login) {
        if (login.email() == null && login.phone() == null) {
            throw CustomerName.NO_CONTACT;
        }
        SignInAttempt attempt =
                SignInAttempt.parse(login.email() == null ? login.phone() : login.email(), login.password());
        call.withCaptcha(login.captchaToken());
        if (login.tenantSlug() != null || call.request().namesTenant()) {
            return doors.ofCustomers(call, login.tenantSlug())
                    .flatMap(door -> passwords.attempt(asCustomer(door), attempt));
        }
        Phone phone = phones.read(attempt.identifier().value(), null);
        return users.centralTenantsOf(phone == null ? attempt.identifier() : new Identifier(phone.value()))
                .concatMap(tenants::byId)
                .filter(tenant ->
                        tenant.offers(Surface.PORTAL) && !tenant.slug().equals(Slug.SYSTEM))
                .take(MAX_CANDIDATES)
                .concatMap(
                        tenant -> doors.builtIn(call.in(tenant), Surface.PORTAL).map(CustomerSignIn::asCustomer))
                .collectList()
                .flatMap(candidates -> passwords.amongst(candidates, attempt))
                .switchIfEmpty(Mono.defer(() -> atNowhere(call, attempt)));
    }

    /** It takes the work of one wrong password. */
    private Mono<SignInOutcome> atNowhere(RequestContext call, SignInAttempt attempt) {
        return tenants.bySlug(Slug.SYSTEM)
                .flatMap(system -> doors.builtIn(call.in(system), Surface.PORTAL))
                .flatMap(door -> passwords.ofNobody(door, attempt));
    }

    private static SignInContext asCustomer(SignInContext door) {
        return door.wishing(SignInOptions.of(PortalSignInOptions.of(ActingRole.Kind.CUSTOMER)));
    }
}
