package dev.gatebook.rest.inbound.authentication.session;

import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.SessionList;
import dev.gatebook.application.authentication.session.SessionView;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.AnyUser;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.shared.envelope.Many;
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
            RequestContext context,
            @PathVariable UserId id,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return list.of(context, id, PageRequest.parse(cursor, limit, IDS)).map(Many::of);
    }

    @RequiresScope({"users:write", "sessions:write"})
    @DeleteMapping("/users/{id}/sessions")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeSessions(RequestContext context, @PathVariable UserId id) {
        return ending.revokeAll(context, id, null);
    }

    @RequiresScope({"users:write", "sessions:write"})
    @DeleteMapping("/users/{id}/sessions/{session}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeSession(RequestContext context, @PathVariable UserId id, @PathVariable SessionId session) {
        return ending.revoke(context, id, session);
    }

    @RequiresScope({"me:read", "me:sessions"})
    @GetMapping("/me/sessions")
    Mono<Many<SessionView>> listOwnSessions(
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return listSessions(context, context.caller().requireUser().userId(), cursor, limit);
    }

    @RequiresScope({"me:write", "me:sessions"})
    @DeleteMapping("/me/sessions")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeOwnSessions(RequestContext context, @RequestParam @Nullable String except) {
        if (except != null && !except.equals("current")) {
            throw Refusal.invalid("except", "must be current");
        }
        Caller.Presence caller = context.caller().requireUser();
        return ending.revokeAll(context, caller.userId(), except == null ? null : caller.sessionId());
    }

    @RequiresScope({"me:write", "me:sessions"})
    @DeleteMapping("/me/sessions/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeOwnSession(RequestContext context, @PathVariable SessionId id) {
        return ending.revokeAnotherOfTheCaller(context, id);
    }

    @AnyUser
    @PostMapping("/auth/logout")
    Mono<LoggedOut> logOutByToken(RequestContext context) {
        return ending.revokeCurrent(context).thenReturn(new LoggedOut(true, "Logged out successfully"));
    }
}
