package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.settings.Setting;
import dev.gatebook.domain.tenancy.settings.Settings;
import java.time.Instant;

/** What one attempt has used of its tries and sendings. */
public record CodeBudget(
        @StoredAs("tries") int tries,
        @StoredAs("sendings") int sendings,
        @StoredAs("next_sending_at") Instant nextSendingAt) {
    public static final CodeBudget FRESH = new CodeBudget(0, 0, Instant.EPOCH);
    public static final Refusal NO_MORE_SENDINGS =
            Refusal.malformed("resends_exhausted", "Resends exhausted. Start again.");
    public static final String TOO_SOON = "resends_not_allowed";

    public int triesLeft(Settings settings) {
        return Math.max(0, settings.number(Setting.OTP_MAX_TRIES) - tries);
    }

    public int resends() {
        return Math.max(0, sendings - 1);
    }

    public int resendsLeft(Settings settings) {
        return Math.max(0, settings.number(Setting.OTP_MAX_RESENDS) - resends());
    }

    public CodeBudget afterTry() {
        return new CodeBudget(tries + 1, sendings, nextSendingAt);
    }

    /** A new code buys no more tries. */
    public CodeBudget afterSending(Settings settings, Instant now) {
        if (sendings > 0 && resendsLeft(settings) == 0) {
            throw NO_MORE_SENDINGS;
        }
        if (now.isBefore(nextSendingAt)) {
            throw Refusal.malformed(
                            TOO_SOON, "Resend triggered too quick. Wait a moment before you ask for another code.")
                    .carrying("resendAfter", resendAfter());
        }
        return new CodeBudget(tries, sendings + 1, now.plus(settings.seconds(Setting.OTP_RESEND_INTERVAL)));
    }

    /** In epoch seconds, rounded up, so that waiting until then is enough. */
    public long resendAfter() {
        return nextSendingAt.plusNanos(999_999_999).getEpochSecond();
    }
}
