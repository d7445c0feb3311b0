package dev.gatebook.oauth.shared.protocol;

import com.nimbusds.oauth2.sdk.ErrorObject;
import dev.gatebook.domain.shared.value.ActionRefusals;
import dev.gatebook.domain.shared.value.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** Shows a refusal as RFC 6749 and RFC 6750 ask. */
public final class OAuthErrors {
    private OAuthErrors() {}

    public static ErrorObject errorOf(Refusal refusal) {
        String code = switch (refusal.kind()) {
            case INTERNAL -> "server_error";
            case INVALID, TOO_LARGE, UNSUPPORTED_TYPE, METHOD_NOT_ALLOWED, NOT_ACCEPTABLE -> "invalid_request";
            default -> ActionRefusals.includes(refusal) ? "access_denied" : refusal.code();
        };
        String description = ErrorObject.removeIllegalChars(refusal.getMessage());
        return new ErrorObject(code, description.substring(0, Math.min(description.length(), 300)));
    }

    public static ResponseEntity<String> reply(Refusal refusal) {
        ErrorObject error = errorOf(refusal);
        ResponseEntity.BodyBuilder reply = ResponseEntity.status(
                        refusal.kind() == Refusal.Kind.INVALID || ActionRefusals.includes(refusal)
                                ? 400
                                : refusal.kind().status())
                .contentType(MediaType.APPLICATION_JSON);
        if (error.getCode().equals("invalid_client")) {
            reply.header(HttpHeaders.WWW_AUTHENTICATE, "Basic realm=\"gatebook\"");
        }
        return reply.body(error.toJSONObject().toJSONString());
    }
}
