package dev.gatebook.rest.inbound.console;

import dev.gatebook.application.shared.ledger.Request;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.shared.value.Secret;
import org.jspecify.annotations.Nullable;
import org.springframework.web.server.ServerWebExchange;

/** The cookies of the hosted pages. */
public interface BrowserCookies {

    Request requestOf(ServerWebExchange exchange);

    @Nullable
    Secret ticket(ServerWebExchange exchange, TenantContext tenant);

    void dropTicket(ServerWebExchange exchange, TenantContext tenant);

    /** The token that this browser's forms carry. */
    String formToken(ServerWebExchange exchange, TenantContext tenant);

    void requireFormToken(ServerWebExchange exchange, TenantContext tenant, @Nullable String token);
}
