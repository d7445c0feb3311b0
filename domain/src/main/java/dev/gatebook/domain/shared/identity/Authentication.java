package dev.gatebook.domain.shared.identity;

import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.ContactChannel;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How and when a user proved who they are.
 *
 * @param through the way that a code or link took, if one gave the first factor
 * @param lapse set while a step-up holds
 */
public record Authentication(
        @StoredAs("amr") List<Method> amr,
        @StoredAs("acr") Level acr,
        @StoredAs("time") Instant time,
        @StoredAs("through") @Nullable ContactChannel through,
        @StoredAs("lapse") @Nullable Lapse lapse) {
    public static final Refusal NEEDS_SECOND_FACTOR = Refusal.forbidden(
            "step_up_required",
            "This change needs a recent second factor. Sign in again, or step up by POST /api/v1/me/mfa/step-up.");
    private static final Refusal NEEDS_SIGN_IN =
            Refusal.forbidden("step_up_required", "This change needs a recent sign-in. Sign in again first.");

    /** RFC 8176, which has no value for a link sent by email, or for an outside provider's word. */
    public enum Method implements Choice {
        PWD,
        OTP,
        SMS,
        EMAIL,
        HWK,
        SWK,
        FED,
        MFA
    }

    public enum Level implements Choice {
        AAL1,
        AAL2
    }

    /** When a step-up ends, and the sign-in that counts again from then on. */
    public record Lapse(
            @StoredAs("at") Instant at,
            @StoredAs("amr") List<Method> amr,
            @StoredAs("acr") Level acr,
            @StoredAs("time") Instant time) {}

    public Authentication(List<Method> amr, Level acr, Instant time) {
        this(amr, acr, time, null, null);
    }

    public static Authentication byPassword(Instant time) {
        return new Authentication(List.of(Method.PWD), Level.AAL1, time);
    }

    public static Authentication through(ContactChannel channel, Method method, Instant time) {
        return new Authentication(List.of(method), Level.AAL1, time, channel, null);
    }

    /** A passkey that has verified its user is two factors by itself. */
    public static Authentication byPasskey(Method key, Instant time) {
        return new Authentication(List.of(key, Method.MFA), Level.AAL2, time);
    }

    /** This sign-in, with one more step that makes it this strong. */
    public Authentication with(Method method, Level level, Instant now) {
        Set<Method> all = EnumSet.of(method);
        all.addAll(amr);
        if (level == Level.AAL2) {
            all.add(Method.MFA);
        }
        return new Authentication(List.copyOf(all), level, now, through, null);
    }

    /** This sign-in, raised to AAL 2 for the tenant's {@code mfa.elevation_s}. */
    public Authentication raisedBy(Method method, Duration window, Instant now) {
        Authentication base = at(Instant.MAX);
        return new Authentication(
                base.with(method, Level.AAL2, now).amr,
                Level.AAL2,
                now,
                through,
                new Lapse(now.plus(window), base.amr, base.acr, base.time));
    }

    /** What holds at this moment. */
    public Authentication at(Instant now) {
        return lapse == null || now.isBefore(lapse.at())
                ? this
                : new Authentication(lapse.amr(), lapse.acr(), lapse.time(), through, null);
    }

    /** No token may claim a step-up past its end. */
    public Instant limit(Instant expiry) {
        return lapse != null && lapse.at().isBefore(expiry) ? lapse.at().truncatedTo(ChronoUnit.SECONDS) : expiry;
    }

    public boolean isRecent(Duration window, Instant now) {
        return now.isBefore(at(now).time.plus(window));
    }

    public boolean isRecentAndStrong(Duration window, Instant now) {
        return at(now).acr == Level.AAL2 && isRecent(window, now);
    }

    /** A sensitive change needs the best that the account can show, within the tenant's {@code mfa.elevation_s}. */
    public void requireStepUp(boolean hasFactor, Duration window, Instant now) {
        if (!(hasFactor ? isRecentAndStrong(window, now) : isRecent(window, now))) {
            throw hasFactor ? NEEDS_SECOND_FACTOR : NEEDS_SIGN_IN;
        }
    }
}
