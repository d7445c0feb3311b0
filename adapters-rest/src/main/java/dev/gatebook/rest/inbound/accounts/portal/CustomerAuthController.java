package dev.gatebook.rest.inbound.accounts.portal;

import dev.gatebook.application.accounts.customer.ContactCodes;
import dev.gatebook.application.accounts.customer.CustomerRecovery;
import dev.gatebook.application.accounts.customer.CustomerRegistration;
import dev.gatebook.application.accounts.customer.CustomerSignIn;
import dev.gatebook.application.accounts.password.Passwords;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.oauth.refresh.ActingRoleRefresh;
import dev.gatebook.application.tenancy.access.AnyUser;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.identity.Phone;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/customer/auth")
class CustomerAuthController {
    record Registration(
            UserId customerId,
            @Nullable Email email,
            @Nullable Phone phone,
            @Nullable String firstName,
            @Nullable String lastName,
            TenantId tenantId,
            boolean emailVerificationRequired,
            boolean phoneVerificationRequired,
            String message) {}

    record CustomerRefresh(@Nullable Secret refreshToken) {}

    record Refreshed(Secret accessToken, String tokenType, long expiresIn) {}

    record NewPassword(
            @Nullable Secret currentPassword,
            @Nullable Secret newPassword,
            @Nullable Boolean logoutOtherDevices) {}

    private final CustomerRegistration registration;
    private final CustomerRecovery recovery;
    private final CustomerSignIn signIn;
    private final ActingRoleRefresh tokens;
    private final Passwords passwords;
    private final SessionEnding sessions;
    private final PortalReplies replies;

    CustomerAuthController(
            CustomerRegistration registration,
            CustomerRecovery recovery,
            CustomerSignIn signIn,
            ActingRoleRefresh tokens,
            Passwords passwords,
            SessionEnding sessions,
            PortalReplies replies) {
        this.registration = registration;
        this.recovery = recovery;
        this.signIn = signIn;
        this.tokens = tokens;
        this.passwords = passwords;
        this.sessions = sessions;
        this.replies = replies;
    }

    @PublicRoute
    @PostMapping("/register")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<Registration> registerCustomer(RequestContext context, @RequestBody CustomerRegistration.NewCustomer body) {
        return registration.register(context, PortalSurface.POLICY, body).map(made -> {
            Profile profile = made.account().profile();
            String contacts = profile.phone() == null
                    ? "email"
                    : profile.email() == null ? "phone number" : "email and phone number";
            return new Registration(
                    made.account().id(),
                    profile.email(),
                    profile.phone(),
                    profile.givenName(),
                    profile.familyName(),
                    made.tenantId(),
                    profile.email() != null,
                    profile.phone() != null,
                    "Registration successful. Please verify your " + contacts + ".");
        });
    }

    @PublicRoute
    @PostMapping("/verify")
    Mono<Done> verifyContact(RequestContext context, @RequestBody CustomerRecovery.Verifying body) {
        return recovery.verify(context, PortalSurface.POLICY, body).thenReturn(Done.saying("Verified successfully."));
    }

    @PublicRoute
    @PostMapping("/resend-verification")
    Mono<Done> resendCustomerCode(RequestContext context, @RequestBody CustomerRecovery.Asking body) {
        return recovery.send(context, PortalSurface.POLICY, body, ContactCodes.Purpose.VERIFY)
                .thenReturn(Done.saying("If this contact waits for verification, a code is on its way."));
    }

    @PublicRoute
    @PostMapping("/forgot-password")
    Mono<Done> forgotCustomerPassword(RequestContext context, @RequestBody CustomerRecovery.Asking body) {
        return recovery.send(context, PortalSurface.POLICY, body, ContactCodes.Purpose.RESET)
                .thenReturn(Done.saying("If this contact has an account, a code is on its way."));
    }

    @PublicRoute
    @PostMapping("/reset-password")
    Mono<Done> resetCustomerPassword(RequestContext context, @RequestBody CustomerRecovery.Resetting body) {
        return recovery.reset(context, PortalSurface.POLICY, body)
                .thenReturn(Done.saying("Password has been reset successfully."));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/login")
    Mono<PortalReplies.CustomerLogin> logInCustomer(RequestContext context, @RequestBody CustomerSignIn.Login body) {
        return signIn.logIn(context, PortalSurface.POLICY, body)
                .map(SignInOutcome::orRefuse)
                .flatMap(replies::ofCustomer);
    }

    @AnyUser(orEnded = true)
    @PostMapping("/logout")
    Mono<Done> logOutCustomer(RequestContext context, @RequestParam(defaultValue = "false") boolean everywhere) {
        Caller.Presence caller = context.caller().presence();
        return (caller == null
                        ? Mono.empty()
                        : everywhere
                                ? sessions.revokeAll(context, caller.userId(), null)
                                : sessions.revokeCurrent(context))
                .thenReturn(Done.saying("Logged out successfully"));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/refresh")
    Mono<Refreshed> refreshCustomer(RequestContext context, @RequestBody CustomerRefresh body) {
        return tokens.refresh(
                        context, PortalSurface.POLICY, ActingRole.Kind.CUSTOMER::equals, body.refreshToken(), null)
                .map(fresh -> new Refreshed(fresh.accessToken(), PortalReplies.BEARER, fresh.expiresIn()));
    }

    @RequiresScope("me:write")
    @PostMapping("/change-password")
    Mono<Done> changeCustomerPassword(RequestContext context, @RequestBody NewPassword body) {
        return passwords
                .changeOwn(
                        context,
                        PortalSurface.POLICY,
                        body.currentPassword(),
                        body.newPassword(),
                        !Boolean.TRUE.equals(body.logoutOtherDevices()))
                .thenReturn(Done.saying("Password changed successfully"));
    }
}
