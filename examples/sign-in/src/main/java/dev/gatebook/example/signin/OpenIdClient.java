package dev.gatebook.example.signin;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.AuthorizationGrant;
import com.nimbusds.oauth2.sdk.AuthorizationResponse;
import com.nimbusds.oauth2.sdk.ErrorResponse;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.UserInfoRequest;
import com.nimbusds.openid.connect.sdk.UserInfoResponse;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.claims.UserInfo;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.token.OIDCTokens;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;

/** The protocol side of signing in. Whatever the provider or a check refuses is a {@link GeneralException}. */
public final class OpenIdClient {
    private static final Scope SCOPE = new Scope("openid", "profile", "email", "offline_access");
    private static final int TIMEOUT_MS = 10_000;

    private final OIDCProviderMetadata provider;
    private final ClientSecretBasic credentials;
    private final URI callback;
    private final IDTokenValidator idTokens;

    /** What ties the provider's answer to the browser that asked. It serves one sign-in. */
    public record Attempt(State state, Nonce nonce, CodeVerifier verifier) {
        public static Attempt random() {
            return new Attempt(new State(), new Nonce(), new CodeVerifier());
        }
    }

    public record SignedIn(UserInfo user, OIDCTokens tokens) {}

    /** Finds the endpoints and keys in the issuer's discovery document. */
    public OpenIdClient(Issuer issuer, ClientSecretBasic credentials, URI callback)
            throws GeneralException, IOException {
        this.provider = OIDCProviderMetadata.resolve(issuer, TIMEOUT_MS, TIMEOUT_MS);
        this.credentials = credentials;
        this.callback = callback;
        this.idTokens = new IDTokenValidator(
                issuer,
                credentials.getClientID(),
                JWSAlgorithm.RS256,
                provider.getJWKSetURI().toURL(),
                new DefaultResourceRetriever(TIMEOUT_MS, TIMEOUT_MS));
    }

    /** Where to send the browser. */
    public URI begin(Attempt attempt) {
        return new AuthenticationRequest.Builder(ResponseType.CODE, SCOPE, credentials.getClientID(), callback)
                .endpointURI(provider.getAuthorizationEndpointURI())
                .state(attempt.state())
                .nonce(attempt.nonce())
                .codeChallenge(attempt.verifier(), CodeChallengeMethod.S256)
                .build()
                .toURI();
    }

    /** Takes the URI that the browser came back to. */
    public SignedIn finish(Attempt attempt, URI returned) throws GeneralException, IOException {
        AuthorizationResponse response = AuthorizationResponse.parse(callback.resolve(returned));
        require(attempt.state().equals(response.getState()), "The answer belongs to another sign-in.");
        // RFC 9207.
        require(provider.getIssuer().equals(response.getIssuer()), "The answer comes from another issuer.");
        if (!response.indicatesSuccess()) {
            throw refused(response.toErrorResponse());
        }
        AuthorizationGrant grant = new AuthorizationCodeGrant(
                response.toSuccessResponse().getAuthorizationCode(), callback, attempt.verifier());
        return identify(redeem(grant), attempt.nonce());
    }

    /** A refresh token works once, and a second use ends its successors too: keep the result, drop the argument. */
    public SignedIn refresh(SignedIn current) throws GeneralException, IOException {
        SignedIn next = identify(redeem(new RefreshTokenGrant(current.tokens().getRefreshToken())), null);
        require(next.user().getSubject().equals(current.user().getSubject()), "The new tokens are another user's.");
        return next;
    }

    private OIDCTokens redeem(AuthorizationGrant grant) throws GeneralException, IOException {
        TokenRequest request = new TokenRequest.Builder(provider.getTokenEndpointURI(), credentials, grant).build();
        TokenResponse response = OIDCTokenResponseParser.parse(send(request.toHTTPRequest()));
        if (!response.indicatesSuccess()) {
            throw refused(response.toErrorResponse());
        }
        return response.toSuccessResponse().getTokens().toOIDCTokens();
    }

    /** The nonce is null for a refresh, whose ID token has none. */
    private SignedIn identify(OIDCTokens tokens, Nonce nonce) throws GeneralException, IOException {
        require(tokens.getIDToken() != null, "The answer has no ID token.");
        IDTokenClaimsSet claims;
        try {
            claims = idTokens.validate(tokens.getIDToken(), nonce);
        } catch (BadJOSEException | JOSEException invalid) {
            throw new GeneralException("The ID token is not valid: " + invalid.getMessage(), invalid);
        }
        UserInfoRequest request = new UserInfoRequest(provider.getUserInfoEndpointURI(), tokens.getAccessToken());
        UserInfoResponse response = UserInfoResponse.parse(send(request.toHTTPRequest()));
        if (!response.indicatesSuccess()) {
            throw refused(response.toErrorResponse());
        }
        UserInfo user = response.toSuccessResponse().getUserInfo();
        // OpenID Connect Core, section 5.3.2.
        require(user.getSubject().equals(claims.getSubject()), "The profile is another user's.");
        return new SignedIn(user, tokens);
    }

    private static HTTPResponse send(HTTPRequest request) throws IOException {
        request.setConnectTimeout(TIMEOUT_MS);
        request.setReadTimeout(TIMEOUT_MS);
        return request.send();
    }

    private static void require(boolean holds, String otherwise) throws GeneralException {
        if (!holds) {
            throw new GeneralException(otherwise);
        }
    }

    private static GeneralException refused(ErrorResponse response) {
        return new GeneralException(
                "Gatebook refused: " + response.getErrorObject().toJSONObject());
    }
}
