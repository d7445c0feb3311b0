package dev.gatebook.application.session;

import dev.gatebook.domain.shared.Choice;

/** Reads User-Agent headers. */
public interface Devices {
    enum Kind implements Choice {
        DESKTOP,
        MOBILE,
        TABLET,
        UNKNOWN
    }

    record Named(String name, Kind kind) {}

    Named of(String userAgent);
}
