package dev.gatebook.application.accounts.customer;

import dev.gatebook.application.accounts.account.UserRegistration;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.protection.limit.RateLimits;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.user.ConsentUpdated;
import dev.gatebook.domain.directory.user.CustomerConsent;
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

    private final Ledger ledger;
    private final SignInContexts doors;
    private final UserRegistration registration;
    private final ContactCodes codes;
    private final RateLimits limits;

    public CustomerRegistration(
            Ledger ledger, SignInContexts doors, UserRegistration registration, ContactCodes codes, RateLimits limits) {
        this.ledger = ledger;
        this.doors = doors;
        this.registration = registration;
        this.codes = codes;
        this.limits = limits;
    }

    public Mono<Registered> register(RequestContext sent, NewCustomer customer) {
        if (customer.email() == null && customer.phone() == null) {
            throw CustomerName.NO_CONTACT;
        }
        String first = Input.line("first_name", customer.firstName(), CustomerProfile.MAX_NAME);
        String last = Input.line("last_name", customer.lastName(), CustomerProfile.MAX_NAME);
        NewUser user = new NewUser(
                customer.email(),
                null,
                customer.phone(),
                null,
                null,
                first + " " + last,
                first,
                last,
                null,
                null,
                null,
                Input.required("password", customer.password()),
                null,
                null,
                null,
                null);
        return doors.ofCustomers(sent.withCaptcha(customer.captchaToken()), customer.tenantSlug())
                .flatMap(door -> {
                    RequestContext call = door.call();
                    return registration
                            .screen(call, null, user)
                            .delayUntil(
                                    draft -> Flux.fromIterable(draft.profile().identifiers())
                                            .concatMap(contact -> limits.message(call, contact)))
                            .flatMap(draft -> ledger.write(call.origin().as(Actor.user(draft.id())), write -> {
                                Account account = registration.register(write, door, draft, UserSource.SIGN_UP);
                                if (customer.marketingConsent() != null) {
                                    write.record(new ConsentUpdated(
                                            draft.id(),
                                            Map.of(CustomerConsent.MARKETING.value(), customer.marketingConsent())));
                                }
                                draft.profile()
                                        .identifiers()
                                        .forEach(contact -> codes.send(
                                                write, call.tenant(), ContactCodes.Purpose.VERIFY, account, contact));
                                return new Registered(call.tenantId(), account);
                            }));
                });
    }
}
