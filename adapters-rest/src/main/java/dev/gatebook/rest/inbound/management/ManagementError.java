package dev.gatebook.rest.inbound.management;

import dev.gatebook.domain.shared.Refusal;
import java.util.Map;

/** The error body of the management surface. */
public record ManagementError(Body error) {
    public record Body(String code, String message, int status, String requestId, Map<String, String> details) {}

    public static ManagementError of(Refusal refusal, String requestId) {
        String field = refusal.field();
        return new ManagementError(new Body(
                refusal.code(),
                refusal.getMessage(),
                refusal.kind().status(),
                requestId,
                field == null ? Map.of() : Map.of("field", field)));
    }
}
