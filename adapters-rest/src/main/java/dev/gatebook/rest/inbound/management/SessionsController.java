package dev.gatebook.rest.inbound.management;

import dev.gatebook.application.access.AnyUser;
import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.Caller;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.session.SessionEnding;
import dev.gatebook.application.session.SessionList;
import dev.gatebook.application.session.SessionView;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.UserId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1")
class SessionsController {
    private static final Pattern IDS = PageRequest.idsWith(SessionId.PREFIX);

    record LoggedOut(boolean success, String message) {}

    private final SessionList list;
    private final SessionEnding ending;

    SessionsController(SessionList list, SessionEnding ending) {
        this.list = list;
        this.ending = ending;
    }

    @RequiresScope({"users:read", "sessions:read"})
    @GetMapping("/users/{id}/sessions")
    Mono<Many<SessionView>> listSessions(
            Call call,
            @PathVariable UserId id,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return list.of(call, id, PageRequest.parse(cursor, limit, IDS)).map(Many::of);
    }

    @RequiresScope({"users:write", "sessions:write"})
    @DeleteMapping("/users/{id}/sessions")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeSessions(Call call, @PathVariable UserId id) {
        return ending.revokeAll(call, id, null);
    }

    @RequiresScope({"users:write", "sessions:write"})
    @DeleteMapping("/users/{id}/sessions/{session}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeSession(Call call, @PathVariable UserId id, @PathVariable SessionId session) {
        return ending.revoke(call, id, session);
    }

    @RequiresScope({"me:read", "me:sessions"})
    @GetMapping("/me/sessions")
    Mono<Many<SessionView>> listOwnSessions(
            Call call, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return listSessions(call, call.caller().requireUser().userId(), cursor, limit);
    }

    @RequiresScope({"me:write", "me:sessions"})
    @DeleteMapping("/me/sessions")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeOwnSessions(Call call, @RequestParam @Nullable String except) {
        if (except != null && !except.equals("current")) {
            throw Refusal.invalid("except", "must be current");
        }
        Caller.Presence caller = call.caller().requireUser();
        return ending.revokeAll(call, caller.userId(), except == null ? null : caller.sessionId());
    }

    @RequiresScope({"me:write", "me:sessions"})
    @DeleteMapping("/me/sessions/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeOwnSession(Call call, @PathVariable SessionId id) {
        return ending.revokeAnotherOfTheCaller(call, id);
    }

    @AnyUser
    @PostMapping("/auth/logout")
    Mono<LoggedOut> logOutByToken(Call call) {
        return ending.revokeCurrent(call).thenReturn(new LoggedOut(true, "Logged out successfully"));
    }
}
