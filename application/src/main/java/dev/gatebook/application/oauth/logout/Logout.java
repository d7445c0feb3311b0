package dev.gatebook.application.oauth.logout;

import dev.gatebook.application.authentication.session.LiveSessions;
import dev.gatebook.application.authentication.session.SessionEnding;
import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.oauth.token.IdToken;
import dev.gatebook.application.oauth.token.IssuedTokenReader;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** OpenID Connect RP-Initiated Logout. */
@ApplicationService
public final class Logout {
    public record LogoutRequest(
            @Nullable Secret idTokenHint,
            @Nullable ApplicationId clientId,
            @Nullable String returnTo) {}

    public sealed interface Result {
        record AskFirst(String account) implements Result {}

        /** The place is one that the application has registered. */
        record Done(@Nullable String returnTo) implements Result {}
    }

    private final IssuedTokenReader tokens;
    private final Applications applications;
    private final LiveSessions sessions;
    private final SessionEnding ending;
    private final Users users;

    public Logout(
            IssuedTokenReader tokens,
            Applications applications,
            LiveSessions sessions,
            SessionEnding ending,
            Users users) {
        this.tokens = tokens;
        this.applications = applications;
        this.sessions = sessions;
        this.ending = ending;
        this.users = users;
    }

    /** Any page can send a browser here, so its session ends unasked only for an ID token from that very session. */
    public Mono<Result> request(
            RequestContext context, LogoutRequest logoutRequest, @Nullable Secret ticket, boolean confirmed) {
        IdToken.Returned hint =
                logoutRequest.idTokenHint() == null ? null : tokens.hint(context.tenant(), logoutRequest.idTokenHint());
        return checkReturn(context, logoutRequest, hint)
                .then(sessions.resume(context.tenant(), ticket).singleOptional())
                .flatMap(found -> {
                    SessionRecord unnamed = found.filter(
                                    session -> hint == null || !hint.sessionId().equals(session.id()))
                            .orElse(null);
                    if (unnamed != null && !confirmed) {
                        return users.account(context.tenantId(), unnamed.userId())
                                .map(account ->
                                        new Result.AskFirst(account.name().value()));
                    }
                    return (unnamed == null ? Mono.empty() : ending.signOut(context, unnamed.userId(), unnamed.id()))
                            .then(
                                    hint == null
                                            ? Mono.empty()
                                            : ending.signOut(context, hint.userId(), hint.sessionId()))
                            .thenReturn(new Result.Done(logoutRequest.returnTo()));
                });
    }

    private Mono<Void> checkReturn(
            RequestContext context, LogoutRequest logoutRequest, IdToken.@Nullable Returned hint) {
        if (hint != null && logoutRequest.clientId() != null && !hint.clientId().equals(logoutRequest.clientId())) {
            throw Refusal.malformed(
                    "invalid_request", "The id_token_hint was issued to another application than the client_id.");
        }
        String returnTo = logoutRequest.returnTo();
        if (returnTo == null) {
            return Mono.empty();
        }
        return Mono.justOrEmpty(hint == null ? logoutRequest.clientId() : hint.clientId())
                .switchIfEmpty(Mono.error(Refusal.malformed(
                        "invalid_request", "A post_logout_redirect_uri needs an id_token_hint or a client_id.")))
                .flatMap(id -> applications.find(context.tenantId(), id))
                .filter(client -> client.config().returnsAfterLogoutTo(returnTo))
                .switchIfEmpty(Mono.error(Refusal.malformed(
                        "invalid_request", "The post_logout_redirect_uri is not registered for this application.")))
                .then();
    }
}
