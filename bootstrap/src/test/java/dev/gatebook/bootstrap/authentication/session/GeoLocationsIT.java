package dev.gatebook.bootstrap.authentication.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestPostgres;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GeoLocationsIT {
    @Test
    void aSessionSaysWhereItIsAndANewCountryIsNoticedWhenTheOperatorSuppliesADatabase() throws IOException {
        Path file = Files.write(TestPostgres.newFolder().resolve("cities.mmdb"), upperHalfOfIpv4InBengaluru());
        try (TestServer server = TestServer.start(
                Map.of("GATEBOOK_GEOIP_FILE", file.toString(), "GATEBOOK_TRUSTED_PROXIES", "127.0.0.1"))) {
            TestTenant tenant = server.newTenant();
            String ada = tenant.user("ada@example.com");
            Embedded app = Embedded.of(tenant);
            Stream.of("203.0.113.45", "10.0.0.1")
                    .forEach(ip -> app.with("X-Forwarded-For", ip)
                            .signIn("ada@example.com", TestTenant.PASSWORD)
                            .expect(200));

            Reply sessions = tenant.admin().get("/api/v1/users/" + ada + "/sessions");

            assertThat(Stream.of("/data/0/ip_geo/city", "/data/0/ip_geo/country", "/data/1/ip_geo")
                            .map(sessions::text))
                    .containsExactly("Bengaluru", "IN", null);
            assertThat(tenant.entries("type=security.unfamiliar_sign_in")).isEmpty();
            Files.write(
                    file.resolveSibling("other.mmdb"),
                    new String(upperHalfOfIpv4InBengaluru(), StandardCharsets.ISO_8859_1)
                            .replace(text("IN"), text("NO"))
                            .getBytes(StandardCharsets.ISO_8859_1));
            try (TestServer abroad = server.secondNode(Map.of(
                    "GATEBOOK_GEOIP_FILE", file.resolveSibling("other.mmdb").toString()))) {
                Embedded.of(tenant.on(abroad))
                        .with("X-Forwarded-For", "203.0.113.45")
                        .signIn("ada@example.com", TestTenant.PASSWORD)
                        .expect(200);
            }
            assertThat(tenant.onlyEntry("security.unfamiliar_sign_in")
                            .at("/data/new_country")
                            .asBoolean())
                    .isTrue();
        }
    }

    /** One node of 24-bit records: a first bit of 0 finds nothing, and 1 the first record of the data section. */
    private static byte[] upperHalfOfIpv4InBengaluru() {
        String tree = "\0\0\1\0\0\21" + "\0".repeat(16);
        String data = map("city", map("names", map("en", text("Bengaluru"))), "country", map("iso_code", text("IN")));
        String metadata = map(
                "node_count",
                "\301\1",
                "record_size",
                "\241\30",
                "ip_version",
                "\241\4",
                "database_type",
                text("Test"),
                "languages",
                "\0\4",
                "binary_format_major_version",
                "\241\2",
                "binary_format_minor_version",
                "\240",
                "build_epoch",
                "\1\2\1",
                "description",
                map());
        return (tree + data + "\253\315\357MaxMind.com" + metadata).getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String map(String... keysAndValues) {
        return (char) (0xE0 + keysAndValues.length / 2)
                + IntStream.range(0, keysAndValues.length)
                        .mapToObj(index -> index % 2 == 0 ? text(keysAndValues[index]) : keysAndValues[index])
                        .collect(Collectors.joining());
    }

    private static String text(String text) {
        return (char) (0x40 + text.length()) + text;
    }
}
