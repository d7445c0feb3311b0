package dev.gatebook.rest.inbound.accounts.mobile;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.Map;
import java.util.TreeMap;

/** The error body of the mobile surface, which has no status 422. */
public record MobileError(String error, String errorDescription, Map<String, Object> metadata) {
    public static MobileError of(Refusal refusal) {
        Map<String, Object> metadata = new TreeMap<>(refusal.carried());
        if (refusal.field() != null) {
            metadata.put("field", refusal.field());
        }
        return new MobileError(
                refusal.kind() == Refusal.Kind.INVALID ? "invalid_request" : refusal.code(),
                refusal.getMessage(),
                metadata);
    }

    public static int statusOf(Refusal refusal) {
        if (refusal.code().equals("invalid_grant")) {
            return 401;
        }
        return refusal.kind() == Refusal.Kind.INVALID ? 400 : refusal.kind().status();
    }
}
