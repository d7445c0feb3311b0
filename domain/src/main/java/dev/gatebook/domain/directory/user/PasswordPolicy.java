package dev.gatebook.domain.directory.user;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.Text;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Duration;
import java.time.Instant;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** What a tenant asks of a password. */
public record PasswordPolicy(int minLength, boolean requireClasses, int history, int maxAgeDays) {
    public static final Refusal BREACHED = Refusal.invalid(
                    "password_policy_violation", "password", "has appeared in a data breach, so others know it")
            .shownAs(Text.of("refusal.password_breached"));
    public static final Refusal REUSED =
            violation("must differ from your current and recent passwords").shownAs(Text.of("refusal.password_reused"));

    private static final int MAX_BYTES = 1024;

    public static PasswordPolicy of(Settings settings) {
        return new PasswordPolicy(
                settings.number(Setting.PASSWORD_MIN_LENGTH),
                settings.flag(Setting.PASSWORD_REQUIRE_CLASSES),
                settings.number(Setting.PASSWORD_HISTORY),
                settings.number(Setting.PASSWORD_MAX_AGE_DAYS));
    }

    /** The limit on every password that Gatebook hashes, new or presented. */
    public static void requireHashable(Secret password) {
        if (password.value().getBytes(UTF_8).length > MAX_BYTES) {
            throw violation("must be at most 1024 bytes");
        }
        Input.storable("password", password.value());
    }

    public void check(Secret password, boolean common) {
        requireHashable(password);
        String text = password.value();
        if (text.codePointCount(0, text.length()) < minLength) {
            throw violation("must be at least " + minLength + " characters")
                    .shownAs(Text.of("refusal.password_short").with("length", minLength));
        }
        if (requireClasses && !hasEveryClass(text)) {
            throw violation("must have a lower-case letter, an upper-case letter, a digit and a symbol")
                    .shownAs(Text.of("refusal.password_classes"));
        }
        if (common) {
            throw violation("is too common, so it is easy to guess").shownAs(Text.of("refusal.password_common"));
        }
    }

    public boolean hasExpired(Instant setAt, Instant now) {
        return maxAgeDays > 0 && now.isAfter(setAt.plus(Duration.ofDays(maxAgeDays)));
    }

    private static boolean hasEveryClass(String text) {
        return Stream.<IntPredicate>of(
                        Character::isLowerCase,
                        Character::isUpperCase,
                        Character::isDigit,
                        point -> !Character.isLetterOrDigit(point))
                .allMatch(kind -> text.codePoints().anyMatch(kind));
    }

    private static Refusal violation(String complaint) {
        return Refusal.invalid("password_policy_violation", "password", complaint);
    }
}
