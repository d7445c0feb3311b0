package dev.gatebook.rest.outbound.protection.screening;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.protection.screening.CaptchaVerifier;
import dev.gatebook.application.shared.outbound.Outbound;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.CaptchaPolicy;
import dev.gatebook.domain.tenancy.settings.CaptchaProvider;
import java.net.URLEncoder;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The three providers take the same form, and answer alike. */
@Component
class SiteVerify implements CaptchaVerifier {

    // Google's suggested threshold, for keys that give a score instead of a puzzle.
    private static final double LOWEST_SCORE = 0.5;

    private final Outbound outbound;
    private final JsonMapper json;

    SiteVerify(Outbound outbound, JsonMapper json) {
        this.outbound = outbound;
        this.json = json;
    }

    @Override
    public Mono<String> objection(CaptchaPolicy policy, Secret secret, Secret token, @Nullable String ip) {
        String form = field("secret", secret.value()) + "&" + field("response", token.value())
                + (ip == null ? "" : "&" + field("remoteip", ip))
                // Without it, hCaptcha takes a token of any site of the account.
                + (policy.provider() == CaptchaProvider.HCAPTCHA ? "&" + field("sitekey", policy.siteKey()) : "");
        return outbound.post(
                        requireNonNullElse(policy.verifyUrl(), addressOf(policy.provider())),
                        "application/x-www-form-urlencoded",
                        form)
                .mapNotNull(answer -> objectionIn(policy.provider(), json.readTree(answer)))
                .onErrorMap(JacksonException.class, malformed -> new Outbound.Failure("The answer is not JSON."))
                // Turnstile answers so to a malformed token or secret.
                .onErrorReturn(
                        failure -> failure instanceof Outbound.Failure known && Objects.equals(known.status(), 400),
                        "bad-request");
    }

    private static @Nullable String objectionIn(CaptchaProvider provider, JsonNode answer) {
        if (!answer.path("success").booleanValue(false)) {
            String code = answer.path("error-codes").path(0).stringValue("");
            return code.matches("[a-z-]{1,64}") ? code : "refused";
        }
        return provider == CaptchaProvider.RECAPTCHA && answer.path("score").doubleValue(1) < LOWEST_SCORE
                ? "low-score"
                : null;
    }

    private static HttpUrl addressOf(CaptchaProvider provider) {
        return new HttpUrl(
                switch (provider) {
                    case TURNSTILE -> "https://challenges.cloudflare.com/turnstile/v0/siteverify";
                    case HCAPTCHA -> "https://api.hcaptcha.com/siteverify";
                    case RECAPTCHA -> "https://www.google.com/recaptcha/api/siteverify";
                });
    }

    private static String field(String name, String value) {
        return name + "=" + URLEncoder.encode(value, UTF_8);
    }
}
