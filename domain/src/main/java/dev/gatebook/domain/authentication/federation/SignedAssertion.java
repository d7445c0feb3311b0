package dev.gatebook.domain.authentication.federation;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a SAML assertion with a good signature says.
 *
 * @param audiences those of each restriction, all of which must be met
 * @param bearers its bearer confirmations, one of which must be met
 * @param destination the response's, if it names one
 */
public record SignedAssertion(
        String id,
        String issuer,
        List<List<String>> audiences,
        Window window,
        List<Bearer> bearers,
        @Nullable String destination,
        @Nullable Instant authenticatedAt,
        Map<String, Object> attributes) {
    public static final Duration SKEW = Duration.ofMinutes(2);

    public record Window(
            @Nullable Instant notBefore, @Nullable Instant notOnOrAfter) {
        boolean holds(Instant now) {
            return (notBefore == null || !now.plus(SKEW).isBefore(notBefore))
                    && (notOnOrAfter == null || now.minus(SKEW).isBefore(notOnOrAfter));
        }
    }

    public record Bearer(
            @Nullable String recipient, @Nullable String inResponseTo, Window window) {}

    /** SAML 2.0 Profiles, section 4.1.4.3. Answers with the id of the request that it says it answers. */
    public String requireFor(ProviderMetadata provider, String entityId, String acsUrl, Instant now) {
        require(issuer.equals(provider.issuer()), SsoFailure.WRONG_ISSUER);
        require(
                !audiences.isEmpty() && audiences.stream().allMatch(named -> named.contains(entityId)),
                SsoFailure.WRONG_AUDIENCE);
        require(destination == null || destination.equals(acsUrl), SsoFailure.WRONG_RECIPIENT);
        Bearer bearer = bearers.stream()
                .filter(each -> acsUrl.equals(each.recipient()))
                .findFirst()
                .orElseThrow(SsoFailure.WRONG_RECIPIENT::refusal);
        require(
                window.holds(now)
                        && bearer.window().notOnOrAfter() != null
                        && bearer.window().holds(now),
                SsoFailure.WRONG_TIME);
        return Optional.ofNullable(bearer.inResponseTo()).orElseThrow(SsoFailure.WRONG_IN_RESPONSE_TO::refusal);
    }

    private static void require(boolean holds, SsoFailure otherwise) {
        if (!holds) {
            throw otherwise.refusal();
        }
    }
}
