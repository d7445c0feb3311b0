package dev.gatebook.rest.outbound.protection.location;

import com.maxmind.db.Reader;
import dev.gatebook.application.protection.location.GeoLocations;
import io.netty.util.NetUtil;
import java.io.IOException;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks addresses up in a database file in MaxMind's format, of cities or of countries. */
public final class MaxMindLocations implements GeoLocations, AutoCloseable {
    private final Reader database;

    public MaxMindLocations(Path file) throws IOException {
        this.database = new Reader(file.toFile());
    }

    @Override
    public @Nullable Place of(String ip) {
        try {
            Map<?, ?> found =
                    database.get(InetAddress.getByAddress(NetUtil.createByteArrayFromIpAddressString(ip)), Map.class);
            Place place = new Place(text(found, "city", "names", "en"), text(found, "country", "iso_code"));
            return place.city() == null && place.country() == null ? null : place;
        } catch (IOException damaged) {
            return null;
        }
    }

    @Override
    public void close() throws IOException {
        database.close();
    }

    private static @Nullable String text(@Nullable Object record, String... path) {
        Object value = record;
        for (String name : path) {
            value = value instanceof Map<?, ?> fields ? fields.get(name) : null;
        }
        return value instanceof String text ? text : null;
    }
}
