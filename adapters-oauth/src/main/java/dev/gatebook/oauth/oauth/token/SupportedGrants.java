package dev.gatebook.oauth.oauth.token;

import dev.gatebook.application.oauth.token.GrantHandler;
import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.springframework.stereotype.Component;

/** The grants of the token endpoint: each handler with its parser. One without the other stops the server's start. */
@Component
public class SupportedGrants {
    record Supported<R extends TokenRequest>(GrantParser<R> parser, GrantHandler<R> handler) {}

    private final Map<GrantType, Supported<?>> byType = new EnumMap<>(GrantType.class);
    private final Map<String, Supported<?>> byName = new HashMap<>();

    SupportedGrants(List<GrantParser<?>> parsers, List<GrantHandler<?>> handlers) {
        Map<Class<?>, GrantParser<?>> unpaired = new HashMap<>();
        for (GrantParser<?> parser : parsers) {
            if (unpaired.put(parser.requestType(), parser) != null) {
                throw new IllegalStateException(parser.requestType().getSimpleName() + " has two parsers.");
            }
        }
        for (GrantHandler<?> handler : handlers) {
            GrantParser<?> parser = unpaired.remove(handler.requestType());
            if (parser == null) {
                throw new IllegalStateException(
                        "The grant " + handler.type().value() + " has a handler but no parser.");
            }
            if (byType.put(handler.type(), pair(parser, handler)) != null) {
                throw new IllegalStateException("The grant " + handler.type().value() + " has two handlers.");
            }
        }
        if (!unpaired.isEmpty()) {
            throw new IllegalStateException(
                    unpaired.keySet().iterator().next().getSimpleName() + " has a parser but no handler.");
        }
        byType.forEach((type, grant) -> byName.put(type.value(), grant));
    }

    /** In the order of their declaration. */
    public List<GrantType> types() {
        return List.copyOf(byType.keySet());
    }

    Supported<?> named(String grantType) {
        Supported<?> grant = byName.get(grantType);
        if (grant == null) {
            throw Refusal.malformed("unsupported_grant_type", "This grant_type is not supported.");
        }
        return grant;
    }

    @SuppressWarnings("unchecked") // The parser was found by the handler's type of request.
    private static <R extends TokenRequest> Supported<R> pair(GrantParser<?> parser, GrantHandler<R> handler) {
        return new Supported<>((GrantParser<R>) parser, handler);
    }
}
