package dev.gatebook.oauth.oauth.refresh;

import com.nimbusds.oauth2.sdk.RefreshTokenGrant;
import dev.gatebook.application.oauth.refresh.RefreshGrantRequest;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.oauth.token.GrantParser;
import dev.gatebook.oauth.shared.protocol.NimbusParsing;
import dev.gatebook.oauth.shared.protocol.Parameters;
import org.springframework.stereotype.Component;

/** RFC 6749, section 6. */
@Component
class RefreshGrantParser implements GrantParser<RefreshGrantRequest> {

    @Override
    public Class<RefreshGrantRequest> requestType() {
        return RefreshGrantRequest.class;
    }

    @Override
    public RefreshGrantRequest parse(Parameters form) {
        return new RefreshGrantRequest(
                new Secret(NimbusParsing.parse(() -> RefreshTokenGrant.parse(form.values()))
                        .getRefreshToken()
                        .getValue()),
                form.scopes(),
                form.resources());
    }
}
