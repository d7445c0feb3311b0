package dev.gatebook.application.authentication.session;

import dev.gatebook.domain.shared.value.Choice;
import org.jspecify.annotations.Nullable;

/** Reads User-Agent headers. */
public interface UserAgents {
    enum Kind implements Choice {
        DESKTOP,
        MOBILE,
        TABLET,
        UNKNOWN
    }

    record Named(String name, @Nullable String platform, Kind kind) {}

    Named of(String userAgent);
}
