package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

public enum FactorKind implements Choice {
    TOTP,
    SMS,
    EMAIL_OTP,
    WEBAUTHN,
    /** Stands in for the others, and never counts as a factor by itself. */
    BACKUP_CODES;

    public static final List<FactorKind> ENROLLABLE = List.of(TOTP, WEBAUTHN, SMS, EMAIL_OTP);

    /** One backup code may be named in the singular. */
    public static FactorKind parse(String field, @Nullable String text) {
        return "backup_code".equals(text) ? BACKUP_CODES : Choice.parse(FactorKind.class, field, text);
    }

    public String usualName() {
        return switch (this) {
            case TOTP -> "Authenticator app";
            case SMS -> "Text message";
            case EMAIL_OTP -> "Email code";
            case WEBAUTHN -> "Passkey";
            case BACKUP_CODES -> "Backup codes";
        };
    }

    /** A code that travels the way that gave the first factor proves nothing more. */
    public boolean addsTo(Authentication first) {
        return !(this == SMS && first.through() == ContactChannel.SMS)
                && !(this == EMAIL_OTP && first.through() == ContactChannel.EMAIL);
    }

    /** The usual name, for a page or a mail. */
    public Text label() {
        return switch (this) {
            case TOTP -> Text.of("factor.totp");
            case SMS -> Text.of("factor.sms");
            case EMAIL_OTP -> Text.of("factor.email_otp");
            case WEBAUTHN -> Text.of("factor.webauthn");
            case BACKUP_CODES -> Text.of("factor.backup_codes");
        };
    }
}
