package dev.gatebook.oauth.authentication.federation;

import com.nimbusds.jose.util.JSONArrayUtils;
import com.nimbusds.jose.util.JSONObjectUtils;
import dev.gatebook.domain.authentication.federation.SsoFailure;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a provider's JSON. */
final class UpstreamJson {
    private UpstreamJson() {}

    static Map<String, Object> object(String text) {
        try {
            return Optional.ofNullable(JSONObjectUtils.parse(text)).orElseThrow(SsoFailure.INVALID_RESPONSE::refusal);
        } catch (ParseException notJson) {
            throw SsoFailure.INVALID_RESPONSE.refusal();
        }
    }

    static List<Object> array(String text) {
        try {
            return Optional.ofNullable(JSONArrayUtils.parse(text)).orElseThrow(SsoFailure.INVALID_RESPONSE::refusal);
        } catch (ParseException notJson) {
            throw SsoFailure.INVALID_RESPONSE.refusal();
        }
    }
}
