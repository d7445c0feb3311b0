package dev.gatebook.oauth.token;

import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import dev.gatebook.application.token.TokenEndpoint;
import dev.gatebook.application.token.TokenRequest;
import dev.gatebook.domain.client.GrantType;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.oauth.protocol.Messages;
import dev.gatebook.oauth.protocol.Parameters;
import java.util.regex.Pattern;

/** Reads the grant of a token request. */
final class TokenRequestReader {
    private static final Pattern VERIFIER = Pattern.compile("[A-Za-z0-9._~-]{43,128}");

    private TokenRequestReader() {}

    static TokenRequest read(Parameters form) {
        form.withoutRepeats();
        if (Choice.find(GrantType.class, form.required("grant_type"))
                .filter(TokenEndpoint.GRANTS::contains)
                .isEmpty()) {
            throw Refusal.malformed("unsupported_grant_type", "This grant_type is not supported.");
        }
        String sentVerifier = form.first("code_verifier");
        // RFC 7636, section 4.6: a verifier that cannot match is an invalid grant, however it is malformed.
        if (sentVerifier != null && !VERIFIER.matcher(sentVerifier).matches()) {
            throw Refusal.malformed("invalid_grant", "The code_verifier must be 43 to 128 unreserved characters.");
        }
        AuthorizationGrant grant = Messages.parse(() -> AuthorizationGrant.parse(form.values()));
        if (grant instanceof AuthorizationCodeGrant code) {
            CodeVerifier verifier = code.getCodeVerifier();
            return new TokenRequest.Code(
                    new Secret(code.getAuthorizationCode().getValue()),
                    form.first("redirect_uri"),
                    verifier == null
                            ? null
                            : CodeChallenge.compute(CodeChallengeMethod.S256, verifier)
                                    .getValue());
        }
        if (grant instanceof RefreshTokenGrant refresh) {
            return new TokenRequest.Refresh(new Secret(refresh.getRefreshToken().getValue()), form.scopes());
        }
        return new TokenRequest.ForItself(form.scopes());
    }
}
