package dev.gatebook.rest.inbound.accounts.banking;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.authentication.session.SessionRecord;
import dev.gatebook.application.authentication.session.UserAgents;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.SessionOrigin;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;

/** How a login on this surface ends. */
@Component
public class BankingReplies {
    record AdminLogin(
            Secret accessToken,
            Secret refreshToken,
            String tokenType,
            long expiresIn,
            TenantId tenantId,
            List<Scope> permissions)
            implements CamelCase {}

    record SessionInfo(
            Instant createdAt,
            Instant expiresAt,
            @Nullable String ipAddress,
            @Nullable String deviceId) implements CamelCase {}

    /** A login that needs a second factor is refused until it has one, so one that is answered needs none. */
    record BoundLogin(
            Secret accessToken,
            Secret refreshToken,
            SessionId sessionId,
            String tokenType,
            long expiresIn,
            @Nullable Object customerId,
            boolean requires2FA,
            SessionInfo sessionInfo)
            implements CamelCase {}

    record SessionMetadata(
            @Nullable String clientIp,
            @Nullable String clientPlatform,
            @Nullable String userAgent,
            Instant createdAt) implements CamelCase {}

    record KeyedLogin(
            boolean success,
            String message,
            SessionId sessionId,
            Secret token,
            Secret refreshToken,
            String tokenType,
            long expiresIn,
            Instant expiresAt,
            UserId userId,
            @Nullable Object customerId,
            @Nullable Object roles,
            TenantId tenantId,
            SessionMetadata sessionMetadata)
            implements CamelCase {}

    record Wrapped<T>(int code, String message, T data) {}

    private static final String CREATED = "Session created successfully";

    private final UserAgents userAgents;

    BankingReplies(UserAgents userAgents) {
        this.userAgents = userAgents;
    }

    public Object of(SignInOutcome.Started started) {
        return switch (requireNonNull(started.signInContext().options().actingRole())
                .kind()) {
            case ADMIN -> ofAdmin(started);
            case BOUND_CUSTOMER -> ofCustomer(started);
            default -> ofKeyed(started);
        };
    }

    static One<AdminLogin> ofAdmin(SignInOutcome.Started started) {
        Tokens tokens = requireNonNull(started.tokens());
        Tokens.Claims claims = tokens.claims();
        return new One<>(new AdminLogin(
                tokens.accessToken(),
                requireNonNull(tokens.refresh()).token(),
                claims.tokenType(),
                tokens.expiresIn(),
                claims.tenantId(),
                claims.scopes().stream()
                        .filter(scope -> !BuiltInScopes.HELD_BY_EVERY_USER.contains(scope))
                        .toList()));
    }

    static One<BoundLogin> ofCustomer(SignInOutcome.Started started) {
        Tokens tokens = requireNonNull(started.tokens());
        SessionRecord session = started.session();
        return new One<>(new BoundLogin(
                tokens.accessToken(),
                requireNonNull(tokens.refresh()).token(),
                session.id(),
                tokens.claims().tokenType(),
                tokens.expiresIn(),
                tokens.claims().more().get("customerId"),
                false,
                new SessionInfo(
                        session.startedAt(),
                        session.startedAt().plus(session.limits().idle()),
                        started.signInContext()
                                .context()
                                .request()
                                .sessionOrigin()
                                .ip(),
                        started.signInContext().options().deviceName())));
    }

    Wrapped<KeyedLogin> ofKeyed(SignInOutcome.Started started) {
        Tokens tokens = requireNonNull(started.tokens());
        Tokens.Claims claims = tokens.claims();
        SessionRecord session = started.session();
        SessionOrigin from = started.signInContext().context().request().sessionOrigin();
        return new Wrapped<>(
                200,
                requireNonNull(started.signInContext().options().actingRole())
                                .kind()
                                .isAdmin()
                        ? "Success"
                        : CREATED,
                new KeyedLogin(
                        true,
                        CREATED,
                        session.id(),
                        tokens.accessToken(),
                        requireNonNull(tokens.refresh()).token(),
                        claims.tokenType(),
                        tokens.expiresIn(),
                        claims.expiresAt(),
                        session.userId(),
                        claims.more().get("customerId"),
                        claims.more().get("roles"),
                        claims.tenantId(),
                        new SessionMetadata(
                                from.ip(),
                                from.userAgent() == null
                                        ? null
                                        : userAgents.of(from.userAgent()).platform(),
                                from.userAgent(),
                                session.startedAt())));
    }
}
