package dev.gatebook.oauth.protocol;

import com.nimbusds.oauth2.sdk.ParseException;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import dev.gatebook.application.client.ClientAuthenticator;
import dev.gatebook.application.client.ClientCredentials;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.Secret;
import org.springframework.http.HttpHeaders;

/** Finds how a request authenticates its application (RFC 6749, section 2.3). */
public final class ClientCredentialsReader {
    private ClientCredentialsReader() {}

    public static ClientCredentials read(HttpHeaders headers, Parameters form) {
        String header = headers.getFirst(HttpHeaders.AUTHORIZATION);
        String clientId = form.optional("client_id");
        String secret = form.optional("client_secret");
        if (header == null) {
            if (clientId == null) {
                throw Refusal.unauthenticated(
                        "invalid_client", "The request names no application: send client_id or Basic authentication.");
            }
            return new ClientCredentials(new ApplicationId(clientId), secret == null ? null : new Secret(secret));
        }
        ClientSecretBasic basic = basic(header);
        if (secret != null
                || (clientId != null && !clientId.equals(basic.getClientID().getValue()))) {
            throw Parameters.invalid("The application must authenticate in one way only.");
        }
        String presented = basic.getClientSecret().getValue();
        return new ClientCredentials(
                new ApplicationId(basic.getClientID().getValue()), presented.isEmpty() ? null : new Secret(presented));
    }

    private static ClientSecretBasic basic(String header) {
        try {
            return ClientSecretBasic.parse(header);
        } catch (ParseException | IllegalArgumentException malformed) {
            throw ClientAuthenticator.FAILED;
        }
    }
}
