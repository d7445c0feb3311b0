package dev.gatebook.oauth.oauth.exchange;

import com.nimbusds.oauth2.sdk.tokenexchange.TokenExchangeGrant;
import dev.gatebook.application.oauth.exchange.ExchangeGrantRequest;
import dev.gatebook.application.oauth.token.TokenKind;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.oauth.token.GrantParser;
import dev.gatebook.oauth.shared.protocol.NimbusParsing;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.stream.Stream;
import org.springframework.stereotype.Component;

/** RFC 8693, section 2.1. */
@Component
class ExchangeGrantParser implements GrantParser<ExchangeGrantRequest> {

    @Override
    public Class<ExchangeGrantRequest> requestType() {
        return ExchangeGrantRequest.class;
    }

    @Override
    public ExchangeGrantRequest parse(Parameters form) {
        TokenKind subjectKind = kind(form, "subject_token_type");
        TokenKind actorKind = form.first("actor_token") == null && form.first("actor_token_type") == null
                ? null
                : kind(form, "actor_token_type");
        TokenKind wanted = form.first("requested_token_type") == null
                ? TokenKind.ACCESS_TOKEN
                : kind(form, "requested_token_type");
        TokenExchangeGrant grant = NimbusParsing.parse(() -> TokenExchangeGrant.parse(form.values()));
        return new ExchangeGrantRequest(
                new ExchangeGrantRequest.Offered(
                        new Secret(grant.getSubjectToken().getValue()), subjectKind),
                actorKind == null
                        ? null
                        : new ExchangeGrantRequest.Offered(new Secret(form.required("actor_token")), actorKind),
                form.scopes(),
                Stream.concat(form.all("audience").stream(), form.resources().stream())
                        .distinct()
                        .toList(),
                wanted);
    }

    private static TokenKind kind(Parameters form, String name) {
        return Choice.parse(TokenKind.class, name, form.required(name));
    }
}
