package dev.gatebook.oauth.oauth.clientcredentials;

import dev.gatebook.application.oauth.clientcredentials.ClientCredentialsGrantRequest;
import dev.gatebook.oauth.oauth.token.GrantParser;
import dev.gatebook.oauth.shared.protocol.Parameters;
import org.springframework.stereotype.Component;

/** RFC 6749, section 4.4.2. */
@Component
class ClientCredentialsGrantParser implements GrantParser<ClientCredentialsGrantRequest> {

    @Override
    public Class<ClientCredentialsGrantRequest> requestType() {
        return ClientCredentialsGrantRequest.class;
    }

    @Override
    public ClientCredentialsGrantRequest parse(Parameters form) {
        return new ClientCredentialsGrantRequest(form.scopes(), form.resources());
    }
}
