package dev.gatebook.application.authentication.registration;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.signin.SignIn;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.protection.screening.Captchas;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.settings.Setting;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Lets people make their own account, where the tenant allows it. */
@ApplicationService
public final class SelfSignUp {
    public static final Refusal CLOSED = Refusal.forbidden(
            "signup_disabled", "Accounts here are made by invitation. The tenant's setting self_signup is off.");

    private final Ledger ledger;
    private final UserRegistration registration;
    private final RateLimits limits;
    private final Captchas captchas;
    private final SignIn signIn;

    public SelfSignUp(
            Ledger ledger, UserRegistration registration, RateLimits limits, Captchas captchas, SignIn signIn) {
        this.ledger = ledger;
        this.registration = registration;
        this.limits = limits;
        this.captchas = captchas;
        this.signIn = signIn;
    }

    public Mono<SignInOutcome> signUp(SignInContext signInContext, NewUser person) {
        RequestContext context = signInContext.context();
        return screen(context, Identifier.of(requireNonNull(person.email())), person)
                .flatMap(draft -> ledger.write(context.origin().as(Actor.user(draft.id())), transaction -> {
                    Account account = registration.register(transaction, signInContext, draft, UserSource.SIGN_UP);
                    registration.welcome(transaction, context.tenant(), draft);
                    return signIn.admitNewUser(transaction, signInContext, account);
                }));
    }

    /** All that comes before a sign-up's write. */
    public Mono<UserRegistration.Draft> screen(RequestContext context, @Nullable Identifier name, NewUser person) {
        requireOpen(context.tenant());
        return limits.byAddress(context, name)
                .then(captchas.demand(context, name))
                .then(registration.prepareOwn(context.tenant(), person));
    }

    public static void requireOpen(TenantContext tenant) {
        if (!tenant.settings().flag(Setting.SELF_SIGNUP)) {
            throw CLOSED;
        }
    }
}
