package dev.gatebook.application.oauth.token;

import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Map;
import reactor.core.publisher.Mono;

/** OpenID Connect Core, section 5.3. */
@ApplicationService
public final class UserInfo {
    private final Users users;

    public UserInfo(Users users) {
        this.users = users;
    }

    public Mono<Map<String, Object>> claims(RequestContext context) {
        return Mono.justOrEmpty(context.caller().presence())
                .map(Caller.Presence::userId)
                .flatMap(user -> users.account(context.tenantId(), user))
                .map(account -> UserClaims.forUserInfo(account, context.caller().scopes()))
                .switchIfEmpty(
                        Mono.error(() -> Refusal.unauthenticated("invalid_token", "The token speaks for no user.")));
    }
}
