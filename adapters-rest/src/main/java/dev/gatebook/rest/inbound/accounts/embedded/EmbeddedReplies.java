package dev.gatebook.rest.inbound.accounts.embedded;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.accounts.account.UserAdministration;
import dev.gatebook.application.authentication.signin.SignInContext;
import dev.gatebook.application.authentication.signin.SignInContexts;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

/** How a sign-in on this surface ends. */
@Component
public class EmbeddedReplies {
    public record Entered(EmbeddedUser user, EmbeddedSession session) {}

    /** Clients look for the tokens in either place. */
    record Verified(
            EmbeddedUser user, EmbeddedSession session, Secret accessToken, Secret refreshToken, long expiresIn) {}

    private final SignInContexts signInContexts;
    private final UserAdministration users;

    EmbeddedReplies(SignInContexts signInContexts, UserAdministration users) {
        this.signInContexts = signInContexts;
        this.users = users;
    }

    public Mono<Entered> enter(RequestContext context, Function<SignInContext, Mono<SignInOutcome>> way) {
        return signInContexts
                .builtIn(context, EmbeddedSurface.POLICY)
                .flatMap(way)
                .map(SignInOutcome::orRefuse)
                .flatMap(this::of);
    }

    public Mono<Object> afterSecondStep(SignInOutcome.Started started) {
        return of(started)
                .map(entered -> new Verified(
                        entered.user(),
                        entered.session(),
                        entered.session().accessToken(),
                        entered.session().refreshToken(),
                        requireNonNull(started.tokens()).expiresIn()));
    }

    private Mono<Entered> of(SignInOutcome.Started started) {
        return users.read(started.signInContext().context(), started.session().userId())
                .map(user -> new Entered(EmbeddedUser.of(user), EmbeddedSession.of(requireNonNull(started.tokens()))));
    }
}
