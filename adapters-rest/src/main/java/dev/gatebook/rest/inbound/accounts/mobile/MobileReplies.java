package dev.gatebook.rest.inbound.accounts.mobile;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.oauth.authorization.AuthorizationCode;
import dev.gatebook.application.tenancy.tenant.CookieDomains;
import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Value;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpCookie;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseCookie;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.server.ServerWebExchange;

/** The bodies and cookies that this surface gives tokens in. */
@Component
public class MobileReplies {
    public record AccessOnly(Secret accessToken, String tokenType, long expiresIn) {
        public static AccessOnly of(Tokens tokens) {
            return new AccessOnly(tokens.accessToken(), tokens.claims().tokenType(), tokens.expiresIn());
        }
    }

    /** It has a code, or else tokens. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Completed(
            @Nullable Secret code,
            @Nullable Secret accessToken,
            @Nullable Secret refreshToken,
            @Nullable Secret idToken,
            @Nullable Secret ssoToken,
            @Nullable String tokenType,
            long expiresIn,
            boolean isNewUser) {}

    private final PublicUrls urls;

    MobileReplies(PublicUrls urls) {
        this.urls = urls;
    }

    public Completed of(ServerWebExchange exchange, SignInOutcome.Started started) {
        Tokens tokens = started.tokens();
        boolean newUser = started.signInContext().options().newUser();
        if (tokens == null) {
            return new Completed(
                    started.code(), null, null, null, null, null, AuthorizationCode.LIFETIME.toSeconds(), newUser);
        }
        TenantContext tenant = started.signInContext().tenant();
        AccessOnly access = accessOnly(exchange, tenant, tokens);
        Tokens.Refresh refresh = requireNonNull(tokens.refresh());
        Secret ticket = requireNonNull(started.ticket());
        set(
                exchange,
                tenant,
                CookieDomains.REFRESH,
                refresh.token(),
                Duration.between(tokens.claims().issuedAt(), refresh.expiresAt()));
        set(
                exchange,
                tenant,
                CookieDomains.SSO,
                ticket,
                started.session().limits().max());
        return new Completed(
                null,
                access.accessToken(),
                refresh.token(),
                tokens.idToken(),
                ticket,
                access.tokenType(),
                access.expiresIn(),
                newUser);
    }

    AccessOnly accessOnly(ServerWebExchange exchange, TenantContext tenant, Tokens tokens) {
        set(exchange, tenant, CookieDomains.ACCESS, tokens.accessToken(), Duration.ofSeconds(tokens.expiresIn()));
        return AccessOnly.of(tokens);
    }

    /** From the body, or else from its cookie. */
    static Secret refreshToken(ServerWebExchange exchange, @Nullable Secret sent) {
        Secret token = sent != null && !sent.value().isEmpty() ? sent : cookie(exchange, CookieDomains.REFRESH);
        return new Secret(Input.line("refresh_token", Value.textOf(token), 1000));
    }

    static @Nullable Secret cookie(ServerWebExchange exchange, String name) {
        HttpCookie cookie = exchange.getRequest().getCookies().getFirst(name);
        return cookie == null ? null : new Secret(cookie.getValue());
    }

    void clear(ServerWebExchange exchange, TenantContext tenant) {
        List.of(CookieDomains.ACCESS, CookieDomains.REFRESH, CookieDomains.SSO)
                .forEach(name -> set(exchange, tenant, name, new Secret(""), Duration.ZERO));
    }

    private void set(ServerWebExchange exchange, TenantContext tenant, String name, Secret value, Duration lifetime) {
        CookieDomains domains = CookieDomains.of(
                urls, tenant, exchange.getRequest().getPath().value().startsWith("/t/"));
        // As text, since Netty would spell the flag HTTPOnly, which simple clients do not match.
        exchange.getResponse()
                .getHeaders()
                .add(
                        HttpHeaders.SET_COOKIE,
                        ResponseCookie.from(name, value.value())
                                .domain(domains.domain())
                                .path(domains.path())
                                .maxAge(lifetime)
                                .httpOnly(true)
                                .secure(tenant.settings().flag(Setting.COOKIES_SECURE))
                                .sameSite(StringUtils.capitalize(
                                        requireNonNull(tenant.settings().text(Setting.COOKIES_SAME_SITE))
                                                .toLowerCase(Locale.ROOT)))
                                .build()
                                .toString());
    }
}
