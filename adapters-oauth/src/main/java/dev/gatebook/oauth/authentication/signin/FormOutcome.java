package dev.gatebook.oauth.authentication.signin;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import reactor.core.publisher.Mono;

/** How a submitted form ends: with another page, or with a session. */
record FormOutcome(@Nullable ResponseEntity<String> page, SignInOutcome.@Nullable Started started) {
    static FormOutcome show(ResponseEntity<String> page) {
        return new FormOutcome(page, null);
    }

    static FormOutcome of(SignInOutcome outcome) {
        return new FormOutcome(null, outcome.orRefuse());
    }

    /** Gives the browser its ticket, and goes on. */
    Mono<ResponseEntity<String>> then(
            SignInPageRequest pageRequest, Function<SessionRecord, Mono<ResponseEntity<String>>> next) {
        if (started == null) {
            return Mono.just(requireNonNull(page));
        }
        if (started.ticket() != null) {
            pageRequest
                    .browser()
                    .keepTicket(pageRequest.exchange(), pageRequest.context().tenant(), started.ticket());
        }
        return next.apply(started.session());
    }
}
