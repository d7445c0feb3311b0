package dev.gatebook.oauth.oauth.device;

import com.nimbusds.oauth2.sdk.device.DeviceCodeGrant;
import dev.gatebook.application.oauth.device.DeviceGrantRequest;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.oauth.oauth.token.GrantParser;
import dev.gatebook.oauth.shared.protocol.NimbusParsing;
import dev.gatebook.oauth.shared.protocol.Parameters;
import org.springframework.stereotype.Component;

/** RFC 8628, section 3.4. */
@Component
class DeviceGrantParser implements GrantParser<DeviceGrantRequest> {

    @Override
    public Class<DeviceGrantRequest> requestType() {
        return DeviceGrantRequest.class;
    }

    @Override
    public DeviceGrantRequest parse(Parameters form) {
        return new DeviceGrantRequest(
                new Secret(NimbusParsing.parse(() -> DeviceCodeGrant.parse(form.values()))
                        .getDeviceCode()
                        .getValue()),
                form.resources());
    }
}
