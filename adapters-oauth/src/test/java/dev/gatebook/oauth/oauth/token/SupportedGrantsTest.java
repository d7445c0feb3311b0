package dev.gatebook.oauth.oauth.token;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.application.authentication.signin.Tokens;
import dev.gatebook.application.oauth.token.GrantHandler;
import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.application.oauth.token.TokenRequestContext;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.List;
import org.junit.jupiter.api.Test;
import reactor.core.publisher.Mono;

class SupportedGrantsTest {
    private record First() implements TokenRequest {}

    private record Second() implements TokenRequest {}

    private record Parser<R extends TokenRequest>(Class<R> requestType, R parsed) implements GrantParser<R> {
        @Override
        public R parse(Parameters form) {
            return parsed;
        }
    }

    private record Handler<R extends TokenRequest>(GrantType type, Class<R> requestType) implements GrantHandler<R> {
        @Override
        public Mono<Tokens> handle(TokenRequestContext tokenContext, R request) {
            return Mono.empty();
        }
    }

    private static final Parser<First> FIRST = new Parser<>(First.class, new First());
    private static final Parser<Second> SECOND = new Parser<>(Second.class, new Second());
    private static final Handler<First> DEVICE = new Handler<>(GrantType.DEVICE_CODE, First.class);
    private static final Handler<Second> REFRESH = new Handler<>(GrantType.REFRESH_TOKEN, Second.class);

    @Test
    void onlyRegisteredGrantsAreSupportedEachWithItsOwnParser() {
        SupportedGrants grants = new SupportedGrants(List.of(SECOND, FIRST), List.of(DEVICE, REFRESH));

        assertThat(grants.types()).containsExactly(GrantType.REFRESH_TOKEN, GrantType.DEVICE_CODE);
        assertThat(grants.named("refresh_token")).isEqualTo(new SupportedGrants.Supported<>(SECOND, REFRESH));
        assertThatThrownBy(() -> grants.named("password")).hasMessage("This grant_type is not supported.");
    }

    @Test
    void aHandlerWithoutAParserStopsTheStart() {
        assertThatThrownBy(() -> new SupportedGrants(List.of(FIRST), List.of(DEVICE, REFRESH)))
                .hasMessage("The grant refresh_token has a handler but no parser.");
    }

    @Test
    void aParserWithoutAHandlerStopsTheStart() {
        assertThatThrownBy(() -> new SupportedGrants(List.of(FIRST, SECOND), List.of(DEVICE)))
                .hasMessage("Second has a parser but no handler.");
    }

    @Test
    void aGrantThatIsRegisteredTwiceStopsTheStart() {
        Handler<First> rival = new Handler<>(GrantType.REFRESH_TOKEN, First.class);

        assertThatThrownBy(() -> new SupportedGrants(List.of(FIRST, SECOND), List.of(rival, REFRESH)))
                .hasMessage("The grant refresh_token has two handlers.");
        assertThatThrownBy(() -> new SupportedGrants(List.of(FIRST, FIRST), List.of(DEVICE)))
                .hasMessage("First has two parsers.");
    }
}
