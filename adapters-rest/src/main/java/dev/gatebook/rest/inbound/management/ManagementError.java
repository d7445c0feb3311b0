package dev.gatebook.rest.inbound.management;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.domain.shared.Refusal;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The error body of the management and embedded surfaces. */
public record ManagementError(Body error) {
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record Body(
            String code,
            String message,
            int status,
            String requestId,
            Map<String, String> details,
            @Nullable String resetToken) {}

    public static ManagementError of(Refusal refusal, String requestId) {
        Map<String, String> details = new TreeMap<>(refusal.carried());
        if (refusal.field() != null) {
            details.put("field", refusal.field());
        }
        return new ManagementError(new Body(
                refusal.code(),
                refusal.getMessage(),
                refusal.kind().status(),
                requestId,
                details,
                details.get("reset_token")));
    }
}
