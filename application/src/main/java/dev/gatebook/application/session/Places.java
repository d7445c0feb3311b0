package dev.gatebook.application.session;

import org.jspecify.annotations.Nullable;

/** Finds where an address is, from local data. */
@FunctionalInterface
public interface Places {
    record Place(@Nullable String city, @Nullable String country) {}

    @Nullable
    Place of(String ip);
}
