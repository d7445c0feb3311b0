package dev.gatebook.application.accounts.customer;

import dev.gatebook.application.authentication.registration.SelfSignUp;
import dev.gatebook.application.authentication.registration.UserRegistration;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.directory.user.ConsentUpdated;
import dev.gatebook.domain.directory.user.CustomerConsent;
import dev.gatebook.domain.directory.user.ProfileForm;
import dev.gatebook.domain.directory.user.UserSource;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.ledger.Actor;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Makes a customer's account, and verifies its contacts by code. It starts no session. */
@ApplicationService
public final class CustomerRegistration {
    public record NewCustomer(
            @Nullable String tenantSlug,
            @Nullable String email,
            @Nullable String phone,
            @Nullable Secret password,
            @Nullable String firstName,
            @Nullable String lastName,
            @Nullable Boolean marketingConsent,
            @Nullable Secret captchaToken) {}

    public record Registered(TenantId tenantId, Account account) {}

    private final SelfSignUp selfSignUp;
    private final Ledger ledger;
    private final SignInContexts signInContexts;
    private final UserRegistration registration;
    private final ContactCodes codes;
    private final RateLimits limits;

    public CustomerRegistration(
            Ledger ledger,
            SignInContexts signInContexts,
            UserRegistration registration,
            ContactCodes codes,
            RateLimits limits,
            SelfSignUp selfSignUp) {
        this.selfSignUp = selfSignUp;
        this.ledger = ledger;
        this.signInContexts = signInContexts;
        this.registration = registration;
        this.codes = codes;
        this.limits = limits;
    }

    public Mono<Registered> register(RequestContext sent, SurfacePolicy policy, NewCustomer customer) {
        if (customer.email() == null && customer.phone() == null) {
            throw CustomerName.NO_CONTACT;
        }
        String first = Input.line("first_name", customer.firstName(), CustomerProfile.MAX_NAME);
        String last = Input.line("last_name", customer.lastName(), CustomerProfile.MAX_NAME);
        NewUser user = NewUser.withPassword(
                new ProfileForm(
                        customer.email(),
                        customer.phone(),
                        null,
                        ProfileForm.names(first + " " + last, first, last),
                        null,
                        null),
                customer.password());
        return signInContexts
                .ofCustomers(sent.withCaptcha(customer.captchaToken()), policy, customer.tenantSlug())
                .flatMap(signInContext -> {
                    RequestContext context = signInContext.context();
                    return selfSignUp
                            .screen(context, null, user)
                            .delayUntil(
                                    draft -> Flux.fromIterable(draft.profile().identifiers())
                                            .concatMap(contact -> limits.message(context, contact)))
                            .flatMap(draft -> ledger.write(context.origin().as(Actor.user(draft.id())), transaction -> {
                                Account account =
                                        registration.register(transaction, signInContext, draft, UserSource.SIGN_UP);
                                if (customer.marketingConsent() != null) {
                                    transaction.record(new ConsentUpdated(
                                            draft.id(),
                                            Map.of(CustomerConsent.MARKETING.value(), customer.marketingConsent())));
                                }
                                draft.profile()
                                        .identifiers()
                                        .forEach(contact -> codes.send(
                                                transaction,
                                                context.tenant(),
                                                ContactCodes.Purpose.VERIFY,
                                                account,
                                                contact));
                                return new Registered(context.tenantId(), account);
                            }));
                });
    }
}
