package dev.gatebook.rest.inbound.embedded;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.GivesTokens;
import dev.gatebook.application.access.PublishableKey;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.account.UserAdministration;
import dev.gatebook.application.account.UserRegistration;
import dev.gatebook.application.password.PasswordRecovery;
import dev.gatebook.application.session.SessionEnding;
import dev.gatebook.application.signin.Door;
import dev.gatebook.application.signin.Doors;
import dev.gatebook.application.signin.SignIn;
import dev.gatebook.application.signin.SignInAttempt;
import dev.gatebook.application.signin.SignInOutcome;
import dev.gatebook.application.token.TokenEndpoint;
import dev.gatebook.application.user.NewUser;
import dev.gatebook.domain.shared.Input;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.Surface;
import java.util.Map;
import java.util.function.Function;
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
            @Nullable Map<String, Object> metadata) {}

    /** The email may also be a phone number or a username. No tenant can require a captcha, so its token is not read. */
    record Credentials(
            @Nullable String email,
            @Nullable Secret password,
            @Nullable Secret captchaToken) {}

    record Refresh(@Nullable Secret refreshToken) {}

    record Forgot(@Nullable String email, @Nullable String redirectUrl) {}

    record Reset(@Nullable Secret token, @Nullable Secret password) {}

    record Sent(boolean sent) {}

    record Entered(EmbeddedUser user, EmbeddedSession session) {}

    private final Doors doors;
    private final SignIn signIn;
    private final UserRegistration registration;
    private final PasswordRecovery recovery;
    private final TokenEndpoint tokens;
    private final SessionEnding sessions;
    private final UserAdministration users;

    AuthController(
            Doors doors,
            SignIn signIn,
            UserRegistration registration,
            PasswordRecovery recovery,
            TokenEndpoint tokens,
            SessionEnding sessions,
            UserAdministration users) {
        this.doors = doors;
        this.signIn = signIn;
        this.registration = registration;
        this.recovery = recovery;
        this.tokens = tokens;
        this.sessions = sessions;
        this.users = users;
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/sign-up")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<Entered> signUp(Call call, @RequestBody SignUp body) {
        return enter(
                call,
                door -> registration.signUp(
                        door,
                        NewUser.ofPerson(
                                body.email(), body.password(), body.name(), body.username(), body.metadata())));
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/sign-in")
    Mono<Entered> signInEmbedded(Call call, @RequestBody Credentials body) {
        return enter(call, door -> signIn.withPassword(door, SignInAttempt.parse(body.email(), body.password())));
    }

    @RequiresScope({"me:sessions", "me:write"})
    @PostMapping("/sign-out")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> signOut(Call call) {
        return sessions.revokeCurrent(call);
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/token/refresh")
    Mono<EmbeddedSession> refresh(Call call, @RequestBody Refresh body) {
        return tokens.refresh(call, Surface.EMBEDDED, Input.required("refresh_token", body.refreshToken()))
                .map(EmbeddedSession::of);
    }

    @PublishableKey
    @PostMapping("/password/forgot")
    Mono<Sent> forgotPassword(Call call, @RequestBody Forgot body) {
        return recovery.forgot(call, body.email(), body.redirectUrl()).thenReturn(new Sent(true));
    }

    @PublishableKey
    @GivesTokens
    @PostMapping("/password/reset")
    Mono<Entered> resetPassword(Call call, @RequestBody Reset body) {
        return enter(
                call,
                door -> recovery.resetAndSignIn(
                        door, Input.required("token", body.token()), Input.required("password", body.password())));
    }

    @RequiresScope("me:read")
    @GetMapping("/me")
    Mono<EmbeddedUser> me(Call call) {
        return users.read(call, call.caller().requireUser().userId()).map(EmbeddedUser::of);
    }

    private Mono<Entered> enter(Call call, Function<Door, Mono<SignInOutcome>> way) {
        return doors.builtIn(call, Surface.EMBEDDED)
                .flatMap(way)
                .map(SignInOutcome::orRefuse)
                .flatMap(started -> users.read(call, started.session().userId())
                        .map(user -> new Entered(
                                EmbeddedUser.of(user), EmbeddedSession.of(requireNonNull(started.tokens())))));
    }
}
