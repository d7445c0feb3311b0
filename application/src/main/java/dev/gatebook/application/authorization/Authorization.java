package dev.gatebook.application.authorization;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.client.Applications;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.session.LiveSessions;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.signin.SignInOutcome;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.access.BuiltInScopes;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.token.Grant;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Turns a request and a session into a code. */
public final class Authorization {
    private static final Duration CODE_LIFETIME = Duration.ofSeconds(60);
    private static final Refusal LOGIN_REQUIRED = Refusal.malformed("login_required", "The user must sign in.");

    private final Ledger ledger;
    private final Applications applications;
    private final LiveSessions sessions;
    private final Mint mint;
    private final Clock clock;

    public Authorization(Ledger ledger, Applications applications, LiveSessions sessions, Mint mint, Clock clock) {
        this.ledger = ledger;
        this.applications = applications;
        this.sessions = sessions;
        this.mint = mint;
        this.clock = clock;
    }

    /** A refusal from here is shown to the person, never redirected (RFC 6749, section 4.1.2.1). */
    public Mono<Destination> destination(TenantContext tenant, ApplicationId clientId, String redirectUri) {
        return applications
                .find(tenant.id(), clientId)
                .switchIfEmpty(Mono.error(
                        Refusal.malformed("invalid_client", "The client_id names no application of this tenant.")))
                .map(client -> {
                    if (!client.config().redirectsTo(redirectUri)) {
                        throw Refusal.malformed(
                                "invalid_request", "The redirect_uri is not registered for this application.");
                    }
                    return new Destination(client.requireEnabled(), redirectUri);
                });
    }

    public CodeRequest checked(CodeRequest request) {
        request.check();
        if (!request.client().config().firstParty()) {
            throw Refusal.malformed("consent_required", "Only first-party applications can be authorized.");
        }
        return request;
    }

    /** A code by single sign-on, or empty when the person must sign in. */
    public Mono<Secret> resume(Call call, CodeRequest request, @Nullable Secret ticket) {
        return sessions.resume(call.tenant(), ticket)
                .filter(session -> request.accepts(session.authentication(), clock.instant()))
                .flatMap(session -> issue(call, request, session.userId(), session.id(), session.authentication()))
                .switchIfEmpty(request.prompts().contains(Prompt.NONE) ? Mono.error(LOGIN_REQUIRED) : Mono.empty());
    }

    public Mono<Secret> afterSignIn(Call call, CodeRequest request, SignInOutcome.Started started) {
        return issue(call, request, started.userId(), started.ticket().id(), started.authentication());
    }

    private Mono<Secret> issue(
            Call call, CodeRequest request, UserId user, SessionId session, Authentication authentication) {
        return ledger.write(call.origin(), write -> {
            List<Scope> scopes =
                    request.client().config().scopesForUser(request.scopes(), BuiltInScopes.HELD_BY_EVERY_USER);
            Grant grant = new Grant(user, session, request.client().id(), Surface.OAUTH, scopes, authentication);
            AuthorizationCode meaning = new AuthorizationCode(
                    new FamilyId(mint.id(FamilyId.PREFIX)),
                    grant,
                    request.destination().redirectUri(),
                    request.codeChallenge(),
                    request.nonce(),
                    clock.instant().plus(CODE_LIFETIME));
            Secret code = mint.secret("");
            // The row outlasts the code, so that a late second use still ends what the first one gave.
            write.put(
                    AuthorizationCode.slot(call.tenant(), code),
                    meaning,
                    meaning.expiresAt().plus(Duration.ofHours(1)));
            sessions.touch(write, call.tenant(), session);
            return code;
        });
    }
}
