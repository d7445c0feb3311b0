package dev.gatebook.rest.inbound.management;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.session.SessionEnding;
import dev.gatebook.domain.shared.UserId;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
class SessionsController {
    private final SessionEnding ending;

    SessionsController(SessionEnding ending) {
        this.ending = ending;
    }

    @RequiresScope({"users:write", "sessions:write"})
    @DeleteMapping("/api/v1/users/{id}/sessions")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeSessions(Call call, @PathVariable UserId id) {
        return ending.revokeAll(call, id);
    }
}
