package dev.gatebook.oauth.authentication.page;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.util.Map;

/** What the passkey script needs: get, create or autofill, and the options as JSON. */
public record PasskeyCeremony(String kind, String options) {
    public static PasskeyCeremony of(String kind, Map<String, Object> options) {
        return new PasskeyCeremony(kind, JSONObjectUtils.toJSONString(options));
    }
}
