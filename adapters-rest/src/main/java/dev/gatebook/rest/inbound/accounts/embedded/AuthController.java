package dev.gatebook.rest.inbound.accounts.embedded;

import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.accounts.password.PasswordRecovery;
import dev.gatebook.application.authentication.passwordless.MagicLinks;
import dev.gatebook.application.authentication.registration.SelfSignUp;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.signin.PasswordSignIn;
import dev.gatebook.application.authentication.signin.SignInAttempt;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.directory.user.NewUser;
import dev.gatebook.application.oauth.refresh.SurfaceRefresh;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.PublishableKey;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/v1/auth")
class AuthController {
    record SignUp(
            @Nullable String email,
            @Nullable Secret password,
            @Nullable String name,
            @Nullable String username,
            @Nullable Map<String, Object> metadata,
            @Nullable Secret captchaToken) {}

    /** The email may also be a phone number or a username.  */
    record Credentials(
            @Nullable String email,
            @Nullable Secret password,
            @Nullable Secret captchaToken) {}

    record Refresh(@Nullable Secret refreshToken) {}

    record Forgot(
            @Nullable String email,
            @Nullable String redirectUrl,
            @Nullable Secret captchaToken) {}

    record Reset(@Nullable Secret token, @Nullable Secret password) {}

    record Sent(boolean sent) {}

    record LinkWanted(
            @Nullable String email,
            @Nullable String redirectUrl,
            @Nullable Boolean createIfNotExists,
            @Nullable Secret captchaToken) {}

    record LinkToken(@Nullable Secret token) {}

    private final SignInContexts signInContexts;
    private final PasswordSignIn passwords;
    private final MagicLinks links;
    private final SelfSignUp selfSignUp;
    private final PasswordRecovery recovery;
    private final SurfaceRefresh tokens;
    private final SessionEnding sessions;
    private final UserAdministration users;
    private final EmbeddedReplies replies;

    AuthController(
            SignInContexts signInContexts,
            PasswordSignIn passwords,
            MagicLinks links,
            SelfSignUp selfSignUp,
            PasswordRecovery recovery,
            SurfaceRefresh tokens,
            SessionEnding sessions,
            UserAdministration users,
            EmbeddedReplies replies) {
        this.signInContexts = signInContexts;
        this.passwords = passwords;
        this.links = links;
        this.selfSignUp = selfSignUp;
        this.recovery = recovery;
        this.tokens = tokens;
        this.sessions = sessions;
        this.users = users;
        this.replies = replies;
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/sign-up")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<EmbeddedReplies.Entered> signUp(RequestContext context, @RequestBody SignUp body) {
        return replies.enter(
                context.withCaptcha(body.captchaToken()),
                signInContext -> selfSignUp.signUp(
                        signInContext,
                        NewUser.ofPerson(
                                body.email(), body.password(), body.name(), body.username(), body.metadata())));
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/sign-in")
    Mono<EmbeddedReplies.Entered> signInEmbedded(RequestContext context, @RequestBody Credentials body) {
        return replies.enter(
                context.withCaptcha(body.captchaToken()),
                signInContext -> passwords.attempt(signInContext, SignInAttempt.parse(body.email(), body.password())));
    }

    @RequiresScope({"me:sessions", "me:write"})
    @PostMapping("/sign-out")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> signOut(RequestContext context) {
        return sessions.revokeCurrent(context);
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/token/refresh")
    Mono<EmbeddedSession> refresh(RequestContext context, @RequestBody Refresh body) {
        return tokens.refresh(
                        context, EmbeddedSurface.POLICY, Input.required("refresh_token", body.refreshToken()), null)
                .map(EmbeddedSession::of);
    }

    @PublishableKey
    @PostMapping("/password/forgot")
    Mono<Sent> forgotPassword(RequestContext context, @RequestBody Forgot body) {
        return recovery.forgot(context.withCaptcha(body.captchaToken()), body.email(), body.redirectUrl())
                .thenReturn(new Sent(true));
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/password/reset")
    Mono<EmbeddedReplies.Entered> resetPassword(RequestContext context, @RequestBody Reset body) {
        return replies.enter(
                context,
                signInContext -> recovery.resetAndSignIn(
                        signInContext,
                        Input.required("token", body.token()),
                        Input.required("password", body.password())));
    }

    @RequiresScope("me:read")
    @GetMapping("/me")
    Mono<EmbeddedUser> me(RequestContext context) {
        return users.read(context, context.caller().requireUser().userId()).map(EmbeddedUser::of);
    }

    @PublishableKey
    @PostMapping("/magic-link")
    Mono<Sent> sendMagicLink(RequestContext context, @RequestBody LinkWanted body) {
        return signInContexts
                .builtIn(context.withCaptcha(body.captchaToken()), EmbeddedSurface.POLICY)
                .flatMap(signInContext -> links.sendFor(
                        signInContext, body.email(), body.redirectUrl(), Boolean.TRUE.equals(body.createIfNotExists())))
                .thenReturn(new Sent(true));
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/magic-link/verify")
    Mono<EmbeddedReplies.Entered> verifyMagicLink(RequestContext context, @RequestBody LinkToken body) {
        return replies.enter(
                context, signInContext -> links.signIn(signInContext, Input.required("token", body.token())));
    }
}
