package dev.gatebook.oauth.authentication.page;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.tenancy.settings.CaptchaPolicy;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.oauth.shared.protocol.Parameters;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a page needs to show a provider's captcha, as that provider documents it. */
public record CaptchaWidget(String script, String cssClass, String siteKey, String sources) {

    private static final List<String> FIELDS =
            List.of("captcha_token", "cf-turnstile-response", "h-captcha-response", "g-recaptcha-response");

    /** Null unless the next request from this page is likely to need one. */
    public static @Nullable CaptchaWidget of(RequestContext context) {
        Settings settings = context.tenant().settings();
        CaptchaPolicy policy = CaptchaPolicy.of(settings);
        if (policy == null
                || (CaptchaPolicy.modeOf(settings) != CaptchaPolicy.Mode.ALWAYS
                        && !context.request().report().captchaMet().isSet())) {
            return null;
        }
        return switch (policy.provider()) {
            case TURNSTILE ->
                new CaptchaWidget(
                        "https://challenges.cloudflare.com/turnstile/v0/api.js",
                        "cf-turnstile",
                        policy.siteKey(),
                        "https://challenges.cloudflare.com");
            case HCAPTCHA ->
                new CaptchaWidget(
                        "https://js.hcaptcha.com/1/api.js",
                        "h-captcha",
                        policy.siteKey(),
                        "https://hcaptcha.com https://*.hcaptcha.com");
            case RECAPTCHA ->
                new CaptchaWidget(
                        "https://www.google.com/recaptcha/api.js",
                        "g-recaptcha",
                        policy.siteKey(),
                        "https://www.google.com/recaptcha/ https://www.gstatic.com/recaptcha/ https://recaptcha.google.com/recaptcha/");
        };
    }

    /** Each provider's script puts its token in a field of its own. */
    public static RequestContext withToken(RequestContext context, Parameters form) {
        return context.withCaptcha(FIELDS.stream()
                .map(form::first)
                .filter(Objects::nonNull)
                .filter(token -> !token.isEmpty())
                .findFirst()
                .map(Secret::new)
                .orElse(null));
    }

    String allowedIn(String policy) {
        return policy.replace("style-src 'self'", "style-src 'self' " + sources) + "; script-src 'self' " + sources
                + "; frame-src " + sources + "; connect-src " + sources;
    }
}
