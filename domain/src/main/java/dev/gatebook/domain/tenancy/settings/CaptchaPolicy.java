package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.HttpUrl;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.VaultRef;
import org.jspecify.annotations.Nullable;

/** A tenant's captcha: who provides it, with which keys, and where else than at the provider it is verified. */
public record CaptchaPolicy(
        CaptchaProvider provider,
        String siteKey,
        VaultRef secret,
        @Nullable HttpUrl verifyUrl) {

    public enum Mode implements Choice {
        OFF,
        AFTER_FAILURES,
        ALWAYS
    }

    public static Mode modeOf(Settings settings) {
        return Choice.parse(Mode.class, Setting.CAPTCHA_MODE.value(), settings.text(Setting.CAPTCHA_MODE));
    }

    /** Null until the provider and both keys are set. */
    public static @Nullable CaptchaPolicy of(Settings settings) {
        String provider = settings.text(Setting.CAPTCHA_PROVIDER);
        String siteKey = settings.text(Setting.CAPTCHA_SITE_KEY);
        String secret = settings.text(Setting.CAPTCHA_SECRET);
        String url = settings.text(Setting.CAPTCHA_VERIFY_URL);
        return provider == null || siteKey == null || secret == null
                ? null
                : new CaptchaPolicy(
                        Choice.parse(CaptchaProvider.class, "provider", provider),
                        siteKey,
                        new VaultRef(secret),
                        url == null ? null : new HttpUrl(url));
    }

    /** A captcha that nobody can solve would shut everyone out. */
    public static void requireSolvable(Settings settings) {
        if (modeOf(settings) != Mode.OFF && of(settings) == null) {
            throw Refusal.invalid(
                    Setting.CAPTCHA_MODE.value(), "needs captcha.provider, captcha.site_key and captcha.secret");
        }
    }
}
