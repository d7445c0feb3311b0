package dev.gatebook.oauth.clients.client;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.PrivateKeyJWT;
import dev.gatebook.application.clients.client.ClientAuthenticator;
import dev.gatebook.application.clients.client.ClientCredentials;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.shared.protocol.NimbusParsing;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;

/** Finds how a request authenticates its application (RFC 6749, section 2.3, and RFC 7523). */
public final class ClientCredentialsReader {
    public static final Set<String> PROOF_PARAMETERS =
            Set.of("client_secret", "client_assertion", "client_assertion_type");

    private static final Refusal TWO_WAYS = Parameters.invalid("The application must authenticate in one way only.");

    private ClientCredentialsReader() {}

    public static ClientCredentials read(HttpHeaders headers, Parameters form) {
        List<String> header = headers.getOrEmpty(HttpHeaders.AUTHORIZATION);
        String clientId = form.optional("client_id");
        String secret = form.optional("client_secret");
        boolean asserts = form.optional("client_assertion") != null || form.optional("client_assertion_type") != null;
        if (header.size() + (secret == null ? 0 : 1) + (asserts ? 1 : 0) > 1) {
            throw TWO_WAYS;
        }
        if (asserts) {
            PrivateKeyJWT jwt = orFail(() -> PrivateKeyJWT.parse(form.values()));
            return new ClientCredentials(
                    new ApplicationId(jwt.getClientID().getValue()),
                    null,
                    new Secret(form.required("client_assertion")));
        }
        if (!header.isEmpty()) {
            ClientSecretBasic basic = orFail(() -> ClientSecretBasic.parse(header.get(0)));
            if (clientId != null && !clientId.equals(basic.getClientID().getValue())) {
                throw TWO_WAYS;
            }
            return withSecret(
                    basic.getClientID().getValue(), basic.getClientSecret().getValue());
        }
        if (clientId == null) {
            throw Refusal.unauthenticated(
                    "invalid_client",
                    "The request names no application: send client_id, Basic authentication or a client_assertion.");
        }
        return withSecret(clientId, secret);
    }

    private static ClientCredentials withSecret(String clientId, @Nullable String secret) {
        return new ClientCredentials(
                new ApplicationId(clientId), secret == null || secret.isEmpty() ? null : new Secret(secret), null);
    }

    private static <T> T orFail(NimbusParsing.Parser<T> parser) {
        try {
            return parser.parse();
        } catch (ParseException | RuntimeException malformed) {
            throw ClientAuthenticator.FAILED;
        }
    }
}
