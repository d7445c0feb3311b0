package dev.gatebook.domain.session;

import dev.gatebook.domain.shared.Choice;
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
}
