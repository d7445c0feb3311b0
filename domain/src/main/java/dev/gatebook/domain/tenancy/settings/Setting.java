package dev.gatebook.domain.tenancy.settings;

import dev.gatebook.domain.shared.access.Clearance;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.RedirectUri;
import dev.gatebook.domain.shared.value.Surface;
import dev.gatebook.domain.shared.value.WebOrigin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Every setting, with its key, default and shape. A dot in a key nests it in a policy. */
@SuppressWarnings("ImmutableEnumChecker") // Defaults are immutable JSON values, and shapes hold no state.
public enum Setting implements Choice {
    SURFACES(
            "surfaces",
            List.of("oauth", "management", "embedded"),
            SettingShape.list(
                    (key, text) -> Choice.parse(Surface.class, key, text).value())),
    SELF_SIGNUP("self_signup", true, SettingShape.flag()),
    USERNAMES("usernames", false, SettingShape.flag()),
    CENTRAL_LOGIN("central_login", false, SettingShape.flag()),
    SIGN_IN_PASSKEY("sign_in.passkey", true, SettingShape.flag()),
    SIGN_IN_MAGIC_LINK("sign_in.magic_link", false, SettingShape.flag()),
    SIGN_IN_CODE("sign_in.one_time_code", false, SettingShape.flag()),
    SIGN_IN_ANNOUNCE("sign_in.announce_unfamiliar", true, SettingShape.flag()),
    PASSKEY_RP_ID(
            "passkeys.rp_id", null, SettingShape.text("[a-z0-9-]+(\\.[a-z0-9-]+)*", "a domain name in lower case")),
    PASSKEY_ORIGINS(
            "passkeys.origins",
            List.of(),
            SettingShape.list((key, text) -> text.matches("android:apk-key-hash:[A-Za-z0-9_-]{43}")
                    ? text
                    : WebOrigin.parse(key, text).value())),
    PHONE_REGION("phone.default_region", null, SettingShape.region()),
    PASSWORD_MIN_LENGTH("password.min_length", 8, SettingShape.number(1, 128)),
    PASSWORD_REQUIRE_CLASSES("password.require_classes", false, SettingShape.flag()),
    PASSWORD_HISTORY("password.history", 0, SettingShape.number(0, 24)),
    PASSWORD_MAX_AGE_DAYS("password.max_age_days", 0, SettingShape.number(0, 3650)),
    PASSWORD_CHECK_BREACHES("password.check_breaches", true, SettingShape.flag()),
    CAPTCHA_MODE(
            "captcha.mode", "off", SettingShape.text("off|after_failures|always", "off, after_failures or always")),
    CAPTCHA_AFTER_FAILURES("captcha.after_failures", 3, SettingShape.number(1, 1_000_000)),
    CAPTCHA_PROVIDER(
            "captcha.provider",
            null,
            SettingShape.text("turnstile|hcaptcha|recaptcha", "turnstile, hcaptcha or recaptcha")),
    CAPTCHA_SITE_KEY("captcha.site_key", null, SettingShape.text("[!-~]+", "the provider's site key")),
    CAPTCHA_SECRET("captcha.secret", null, SettingShape.text("[!-~]+", "the provider's secret key")),
    CAPTCHA_VERIFY_URL("captcha.verify_url", null, SettingShape.url()),
    BRUTE_FORCE_ACCOUNTS("brute_force.accounts", 10, SettingShape.number(0, 1_000_000)),
    BRUTE_FORCE_WINDOW("brute_force.window_s", 900, SettingShape.seconds(1)),
    LOCKOUT_MAX_ATTEMPTS("lockout.max_attempts", 5, SettingShape.number(1, 1_000_000)),
    LOCKOUT_WINDOW("lockout.window_s", 900, SettingShape.seconds(1)),
    LOCKOUT_DURATION("lockout.duration_s", 1800, SettingShape.seconds(1)),
    RESET_TTL("links.reset_ttl_s", 3600, SettingShape.seconds(1)),
    MAGIC_LINK_TTL("links.magic_link_ttl_s", 900, SettingShape.seconds(1)),
    VERIFICATION_TTL("links.verification_ttl_s", 86_400, SettingShape.seconds(1)),
    INVITATION_TTL("links.invitation_ttl_s", 604_800, SettingShape.seconds(1)),
    MFA_REQUIRED("mfa.required", false, SettingShape.flag()),
    MFA_ELEVATION("mfa.elevation_s", 1800, SettingShape.seconds(1)),
    MFA_TRUSTED_DEVICE("mfa.trusted_device_s", 2_592_000, SettingShape.seconds(0)),
    SESSION_IDLE("session.idle_s", 1_209_600, SettingShape.seconds(1)),
    SESSION_MAX("session.max_s", 2_592_000, SettingShape.seconds(1)),
    SESSION_MAX_CONCURRENT("session.max_concurrent", 0, SettingShape.number(0, 10_000)),
    OTP_LENGTH("otp.length", 6, SettingShape.number(4, 10)),
    OTP_MAX_TRIES("otp.max_tries", 5, SettingShape.number(1, 100)),
    OTP_MAX_RESENDS("otp.max_resends", 5, SettingShape.number(0, 100)),
    OTP_RESEND_INTERVAL("otp.resend_interval_s", 30, SettingShape.seconds(0)),
    OTP_TTL("otp.ttl_s", 900, SettingShape.seconds(1)),
    OTP_TEST_CONTACTS("otp.test_contacts", Map.of(), SettingShape.codesByContact()),
    OTP_TEMPLATES("otp.templates", Map.of(), SettingShape.templates()),
    OTP_HIDE_ACCOUNTS("otp.hide_accounts", false, SettingShape.flag()),
    GUEST_ALLOWED_SCOPES(
            "guest.allowed_scopes",
            List.of(),
            SettingShape.list((key, text) -> Scope.parse(key, text).value())),
    GUEST_IS_ENCRYPTED("guest.is_encrypted", false, SettingShape.flag()),
    GUEST_SECRET_KEY("guest.secret_key", null, SettingShape.aesKey()),
    COOKIES_SECURE("cookies.secure", true, SettingShape.flag()),
    COOKIES_SAME_SITE("cookies.same_site", "Lax", SettingShape.text("(?i)strict|lax|none", "Strict, Lax or None")),
    COOKIES_DOMAIN(
            "cookies.domain",
            null,
            SettingShape.text("(?i)(?:(?:^\\.?|\\.)[a-z0-9](?:[a-z0-9-]*+(?<!-)))+", "a domain name")),
    COOKIES_PATH("cookies.path", "/", SettingShape.text("/[A-Za-z0-9/._~-]*", "a path that starts with /")),
    ALLOWED_ORIGINS(
            "allowed_origins",
            List.of(),
            SettingShape.list((key, text) -> WebOrigin.parse(key, text).value())),
    ALLOWED_REDIRECT_URLS(
            "allowed_redirect_urls",
            List.of(),
            SettingShape.list((key, text) -> RedirectUri.parse(key, text, true).value())),
    RATE_PER_IP("rate_limits.per_ip_per_minute", 300, SettingShape.number(1, Integer.MAX_VALUE)),
    RATE_MESSAGES("rate_limits.messages_per_contact_per_hour", 10, SettingShape.number(1, Integer.MAX_VALUE)),
    RATE_RESETS("rate_limits.resets_per_contact_per_hour", 3, SettingShape.number(1, Integer.MAX_VALUE)),
    SECRET_ROTATION_GRACE("secret_rotation_grace_s", 259_200, SettingShape.seconds(0)),
    AUDIT_RETENTION_DAYS("audit.retention_days", 365, SettingShape.number(1, 36_500)),
    MAX_USERS("max_users", null, SettingShape.number(0, Integer.MAX_VALUE)),
    MAX_STAFF("max_staff", null, SettingShape.number(0, Integer.MAX_VALUE)),
    MAX_APPLICATIONS("max_applications", null, SettingShape.number(0, Integer.MAX_VALUE)),
    ID_TOKEN_CLAIMS(
            "id_token_claims",
            List.of(),
            SettingShape.list(
                    (key, text) -> Choice.parse(UserField.class, key, text).value())),
    METADATA("metadata", Map.of(), SettingShape.object());

    private static final int SHORT_RETENTION_DAYS = 30;

    private final String key;
    private final @Nullable Object standard;
    private final SettingShape shape;

    Setting(String key, @Nullable Object standard, SettingShape shape) {
        this.key = key;
        this.standard = standard;
        this.shape = shape;
    }

    @Override
    public String value() {
        return key;
    }

    /** The part of the key before its dot. */
    public String policy() {
        return key.contains(".") ? key.substring(0, key.indexOf('.')) : key;
    }

    /** A write-only setting's stored value is a reference into the vault. */
    boolean isWriteOnly() {
        return this == GUEST_SECRET_KEY || this == CAPTCHA_SECRET;
    }

    @Nullable
    Object standard() {
        return standard;
    }

    Object check(Object value) {
        return shape.check(key, value);
    }

    /** The value as a caller may see it. A test code shows only to those who could set it. */
    @Nullable
    Object shown(@Nullable Object value, Clearance clearance) {
        if (holdsCodes(value) && !isOpenTo(clearance, value) && value instanceof Map<?, ?> codes) {
            Map<Object, Object> masked = new LinkedHashMap<>(codes);
            masked.replaceAll((contact, code) -> Personal.REDACTED);
            return masked;
        }
        return value;
    }

    private boolean isOpenTo(Clearance clearance, @Nullable Object value) {
        return clearance.compareTo(clearanceFor(value)) >= 0;
    }

    boolean holdsCodes(@Nullable Object value) {
        return this == OTP_TEST_CONTACTS && value instanceof Map<?, ?> codes && !codes.isEmpty();
    }

    Clearance clearanceFor(@Nullable Object value) {
        return switch (this) {
            case CENTRAL_LOGIN -> Clearance.OPERATOR;
            case AUDIT_RETENTION_DAYS ->
                value instanceof Integer days && days < SHORT_RETENTION_DAYS ? Clearance.OPERATOR : Clearance.SCOPED;
            // A fixed code signs in as whoever has the contact.
            case OTP_TEST_CONTACTS -> Clearance.EVERY_SCOPE;
            // It is sent the write-only secret.
            case CAPTCHA_VERIFY_URL -> value == null ? Clearance.SCOPED : Clearance.EVERY_SCOPE;
            default -> Clearance.SCOPED;
        };
    }
}
