package dev.gatebook.oauth.oauth.token;

import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.device.DeviceCodeGrant;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.oauth2.sdk.tokenexchange.TokenExchangeGrant;
import dev.gatebook.application.oauth.token.TokenEndpoint;
import dev.gatebook.application.oauth.token.TokenKind;
import dev.gatebook.application.oauth.token.TokenRequest;
import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.shared.protocol.NimbusParsing;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the grant of a token request. */
final class TokenRequestReader {
    private static final Pattern VERIFIER = Pattern.compile("[A-Za-z0-9._~-]{43,128}");

    private TokenRequestReader() {}

    static TokenRequest read(Parameters form) {
        form.withoutRepeats();
        GrantType type = Choice.find(GrantType.class, form.required("grant_type"))
                .filter(TokenEndpoint.GRANTS::contains)
                .orElseThrow(() -> Refusal.malformed("unsupported_grant_type", "This grant_type is not supported."));
        return switch (type) {
            case AUTHORIZATION_CODE -> code(form);
            case REFRESH_TOKEN ->
                new TokenRequest.Refresh(
                        new Secret(NimbusParsing.parse(() -> RefreshTokenGrant.parse(form.values()))
                                .getRefreshToken()
                                .getValue()),
                        form.scopes(),
                        form.resources());
            case DEVICE_CODE ->
                new TokenRequest.Device(
                        new Secret(NimbusParsing.parse(() -> DeviceCodeGrant.parse(form.values()))
                                .getDeviceCode()
                                .getValue()),
                        form.resources());
            case TOKEN_EXCHANGE -> exchange(form);
            default -> new TokenRequest.ForItself(form.scopes(), form.resources());
        };
    }

    private static TokenRequest code(Parameters form) {
        String sentVerifier = form.first("code_verifier");
        // RFC 7636, section 4.6: a verifier that cannot match is an invalid grant, however it is malformed.
        if (sentVerifier != null && !VERIFIER.matcher(sentVerifier).matches()) {
            throw Refusal.malformed("invalid_grant", "The code_verifier must be 43 to 128 unreserved characters.");
        }
        AuthorizationCodeGrant grant = NimbusParsing.parse(() -> AuthorizationCodeGrant.parse(form.values()));
        CodeVerifier verifier = grant.getCodeVerifier();
        return new TokenRequest.Code(
                new Secret(grant.getAuthorizationCode().getValue()),
                form.first("redirect_uri"),
                verifier == null
                        ? null
                        : CodeChallenge.compute(CodeChallengeMethod.S256, verifier)
                                .getValue(),
                form.resources());
    }

    private static TokenRequest exchange(Parameters form) {
        TokenKind subjectKind = kind(form, "subject_token_type");
        TokenKind actorKind = form.first("actor_token") == null && form.first("actor_token_type") == null
                ? null
                : kind(form, "actor_token_type");
        TokenKind wanted = form.first("requested_token_type") == null
                ? TokenKind.ACCESS_TOKEN
                : kind(form, "requested_token_type");
        TokenExchangeGrant grant = NimbusParsing.parse(() -> TokenExchangeGrant.parse(form.values()));
        return new TokenRequest.Exchange(
                new TokenRequest.Exchange.Offered(
                        new Secret(grant.getSubjectToken().getValue()), subjectKind),
                actorKind == null
                        ? null
                        : new TokenRequest.Exchange.Offered(new Secret(form.required("actor_token")), actorKind),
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
