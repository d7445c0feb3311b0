package dev.gatebook.rest.inbound.shared.envelope;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.gatebook.domain.shared.value.OfferedFactor;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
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
            Map<String, Object> details,
            @Nullable String resetToken,
            @Nullable String enrollmentUrl,
            @Nullable Map<String, Object> mfaChallenge) {}

    public static ManagementError of(Refusal refusal, String requestId) {
        Map<String, Object> details = new TreeMap<>(refusal.carried());
        if (refusal.field() != null) {
            details.put("field", refusal.field());
        }
        return new ManagementError(new Body(
                refusal.code(),
                refusal.getMessage(),
                refusal.kind().status(),
                requestId,
                details,
                refusal.carried("reset_token"),
                refusal.carried("enrollment_url"),
                challengeOf(refusal)));
    }

    /** Its factor_type is the first factor's, for clients that know only one. */
    private static @Nullable Map<String, Object> challengeOf(Refusal refusal) {
        if (!(refusal.carried().get("factors") instanceof List<?> factors)) {
            return null;
        }
        Map<String, Object> challenge = new TreeMap<>(refusal.carried());
        factors.stream().findFirst().ifPresent(first -> challenge.put("factor_type", ((OfferedFactor) first).type()));
        return challenge;
    }
}
