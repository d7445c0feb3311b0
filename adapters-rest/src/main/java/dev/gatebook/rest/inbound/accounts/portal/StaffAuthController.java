package dev.gatebook.rest.inbound.accounts.portal;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.application.accounts.staff.StaffSignIn;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.oauth.refresh.ActingRoleRefresh;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublicRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.user.Profile;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.domain.tenancy.tenant.StaffRole;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/auth")
class StaffAuthController {
    record StaffCredentials(
            @Nullable String email,
            @Nullable Secret password,
            @Nullable String tenantSlug,
            @Nullable Secret captchaToken) {}

    record StaffRefresh(@Nullable Secret refreshToken) {}

    record Rotated(Secret accessToken, Secret refreshToken, String tokenType, long expiresIn) {}

    record ResetWanted(@Nullable String email, @Nullable Secret captchaToken) {}

    record ResetConfirmed(@Nullable Secret token, @Nullable Secret newPassword) {}

    record Chooser(
            UserId id,
            @Nullable Email email,
            @Nullable String firstName,
            @Nullable String lastName,
            StaffRole role,
            List<TenantId> tenantIds,
            boolean isActive) {}

    record Workplace(TenantId id, String name, Slug slug) {}

    record TenantChoice(boolean requiresTenantSelection, Chooser user, List<Workplace> availableTenants) {}

    record PublicTenant(String name, Slug slug) {}

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record TenantVerdict(boolean valid, @Nullable PublicTenant tenant, String message) {}

    record StaffSession(long expiresAt, boolean tenantContext) {}

    record StaffMe(StaffUser user, PortalTenant tenant, List<String> permissions, StaffSession session) {}

    private final StaffSignIn staff;
    private final ActingRoleRefresh tokens;
    private final PortalReplies replies;

    StaffAuthController(StaffSignIn staff, ActingRoleRefresh tokens, PortalReplies replies) {
        this.staff = staff;
        this.tokens = tokens;
        this.replies = replies;
    }

    /** It answers with a login, or with the tenants to choose from. */
    @PublicRoute
    @GivesTokens
    @PostMapping("/login")
    Mono<Object> logInStaff(RequestContext context, @RequestBody StaffCredentials body) {
        return staff.logIn(
                        context.withCaptcha(body.captchaToken()),
                        PortalSurface.POLICY,
                        SignInAttempt.parse(body.email(), body.password()),
                        body.tenantSlug())
                .flatMap(outcome -> outcome instanceof SignInOutcome.Failed failed
                                && failed.refusal().carried().get(StaffSignIn.CHOICE)
                                        instanceof StaffSignIn.Selection selection
                        ? Mono.just(choiceOf(selection))
                        : replies.of(outcome.orRefuse()));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/complete-login")
    Mono<PortalReplies.StaffLogin> completeStaffLogin(RequestContext context, @RequestBody StaffCredentials body) {
        return staff.logIn(
                        context.withCaptcha(body.captchaToken()),
                        PortalSurface.POLICY,
                        SignInAttempt.parse(body.email(), body.password()),
                        Input.required("tenant_slug", body.tenantSlug()))
                .map(SignInOutcome::orRefuse)
                .flatMap(replies::ofStaff);
    }

    @PublicRoute
    @GetMapping("/tenant/{slug}/verify")
    Mono<TenantVerdict> verifyTenant(@PathVariable String slug) {
        return staff.verify(PortalSurface.POLICY, slug)
                .map(tenant -> new TenantVerdict(
                        true, new PublicTenant(tenant.name(), tenant.slug()), "Tenant is valid and accessible"))
                .defaultIfEmpty(new TenantVerdict(false, null, "Tenant not found or inactive"));
    }

    @RequiresScope("me:read")
    @GetMapping("/me")
    Mono<StaffMe> readStaffMe(RequestContext context) {
        return staff.postOf(context, PortalSurface.POLICY)
                .map(post -> new StaffMe(
                        StaffUser.of(post),
                        PortalTenant.of(post.workplace()),
                        post.role().permissions(),
                        new StaffSession(
                                context.caller().requireUser().expiresAt().getEpochSecond(),
                                !post.workplace().slug().equals(Slug.SYSTEM))));
    }

    @PublicRoute
    @GivesTokens
    @PostMapping("/refresh")
    Mono<Rotated> refreshStaff(RequestContext context, @RequestBody StaffRefresh body) {
        return tokens.refresh(context, PortalSurface.POLICY, ActingRole.Kind.STAFF::equals, body.refreshToken(), null)
                .map(fresh -> new Rotated(
                        fresh.accessToken(),
                        requireNonNull(fresh.refresh()).token(),
                        PortalReplies.BEARER,
                        fresh.expiresIn()));
    }

    @PublicRoute
    @PostMapping("/password-reset/request")
    Mono<Done> requestStaffReset(RequestContext context, @RequestBody ResetWanted body) {
        return staff.forgot(context.withCaptcha(body.captchaToken()), PortalSurface.POLICY, body.email())
                .thenReturn(Done.saying(
                        "If an account with this email exists, you will receive password reset instructions."));
    }

    @PublicRoute
    @PostMapping("/password-reset/confirm")
    Mono<Done> confirmStaffReset(RequestContext context, @RequestBody ResetConfirmed body) {
        return staff.reset(context, PortalSurface.POLICY, body.token(), body.newPassword())
                .thenReturn(Done.saying("Password has been reset successfully."));
    }

    private static TenantChoice choiceOf(StaffSignIn.Selection selection) {
        Profile profile = selection.account().profile();
        return new TenantChoice(
                true,
                new Chooser(
                        selection.account().id(),
                        profile.email(),
                        StaffUser.part(profile.givenName(), profile.name(), 0),
                        StaffUser.part(profile.familyName(), profile.name(), 1),
                        selection.role(),
                        selection.tenants().stream().map(TenantContext::id).toList(),
                        selection.account().isActive()),
                selection.tenants().stream()
                        .map(tenant -> new Workplace(tenant.id(), tenant.name(), tenant.slug()))
                        .toList());
    }
}
