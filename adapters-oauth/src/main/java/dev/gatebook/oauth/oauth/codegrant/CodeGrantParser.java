package dev.gatebook.oauth.oauth.codegrant;

import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.pkce.CodeChallenge;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import dev.gatebook.application.oauth.codegrant.CodeGrantRequest;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.oauth.token.GrantParser;
import dev.gatebook.oauth.shared.protocol.NimbusParsing;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.regex.Pattern;
import org.springframework.stereotype.Component;

/** RFC 6749, section 4.1.3, and RFC 7636, section 4.5. */
@Component
class CodeGrantParser implements GrantParser<CodeGrantRequest> {
    private static final Pattern VERIFIER = Pattern.compile("[A-Za-z0-9._~-]{43,128}");

    @Override
    public Class<CodeGrantRequest> requestType() {
        return CodeGrantRequest.class;
    }

    @Override
    public CodeGrantRequest parse(Parameters form) {
        String sentVerifier = form.first("code_verifier");
        // RFC 7636, section 4.6: a verifier that cannot match is an invalid grant, however it is malformed.
        if (sentVerifier != null && !VERIFIER.matcher(sentVerifier).matches()) {
            throw Refusal.malformed("invalid_grant", "The code_verifier must be 43 to 128 unreserved characters.");
        }
        AuthorizationCodeGrant grant = NimbusParsing.parse(() -> AuthorizationCodeGrant.parse(form.values()));
        CodeVerifier verifier = grant.getCodeVerifier();
        return new CodeGrantRequest(
                new Secret(grant.getAuthorizationCode().getValue()),
                form.first("redirect_uri"),
                verifier == null
                        ? null
                        : CodeChallenge.compute(CodeChallengeMethod.S256, verifier)
                                .getValue(),
                form.resources());
    }
}
