package dev.gatebook.domain.session;

import dev.gatebook.domain.settings.Setting;
import dev.gatebook.domain.settings.Settings;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.Refusal;
import java.time.Instant;
import java.util.List;

/** How and when a user proved who they are. */
public record Authentication(List<Method> amr, Level acr, Instant time) {
    /** RFC 8176. */
    public enum Method implements Choice {
        PWD
    }

    public enum Level implements Choice {
        AAL1,
        AAL2
    }

    public static Authentication byPassword(Instant time) {
        return new Authentication(List.of(Method.PWD), Level.AAL1, time);
    }

    /** A sensitive change needs a sign-in within the tenant's {@code mfa.elevation_s}. */
    public void requireFresh(Settings settings, Instant now) {
        if (!now.isBefore(time.plus(settings.seconds(Setting.MFA_ELEVATION)))) {
            throw Refusal.forbidden("step_up_required", "This change needs a recent sign-in. Sign in again first.");
        }
    }
}
