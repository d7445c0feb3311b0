package dev.gatebook.application.protection.location;

import org.jspecify.annotations.Nullable;

/** Finds where an address is, from local data. */
@FunctionalInterface
public interface GeoLocations {
    record Place(@Nullable String city, @Nullable String country) {}

    @Nullable
    Place of(String ip);

    default @Nullable String countryOf(@Nullable String ip) {
        Place place = ip == null ? null : of(ip);
        return place == null ? null : place.country();
    }
}
