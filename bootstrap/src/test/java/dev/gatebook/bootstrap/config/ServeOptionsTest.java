package dev.gatebook.bootstrap.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.application.tenancy.tenant.PublicUrls;
import dev.gatebook.persistence.shared.database.CannotStart;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class ServeOptionsTest {
    @Test
    void theDefaultIsAnEmbeddedDatabaseOnLoopbackThatTrustsNoProxy() {
        ServerConfig config = resolve(Map.of());
        assertThat(config.bind().getHostAddress()).isEqualTo("127.0.0.1");
        assertThat(config.port()).isEqualTo(8080);
        assertThat(config.urls().publicUrl().value()).isEqualTo("http://localhost:8080");
        assertThat(config.urls().baseDomain()).isNull();
        assertThat(config.dataFolder()).isEqualTo(Path.of("data").toAbsolutePath());
        assertThat(config.database()).isNull();
        assertThat(config.masterKey()).isNull();
        assertThat(config.trustedProxies().contains(config.bind())).isFalse();
    }

    @Test
    void aFlagWinsOverItsVariable() {
        assertThat(resolve(Map.of("GATEBOOK_PORT", "9000"), "--port", "9001").port())
                .isEqualTo(9001);
    }

    @Test
    void aBlankVariableCountsAsUnset() {
        assertThat(resolve(Map.of("GATEBOOK_DATABASE_URL", " ")).database()).isNull();
    }

    @Test
    void theDefaultPublicUrlFollowsThePort() {
        assertThat(resolve(Map.of("GATEBOOK_PORT", "9000")).urls().publicUrl().value())
                .isEqualTo("http://localhost:9000");
    }

    @Test
    void thePublicUrlAndBaseDomainAreWrittenAsABrowserWould() {
        PublicUrls urls = resolve(
                        Map.of(), "--public-url", "HTTPS://ID.Example.com:443/", "--base-domain", "ID.Example.com")
                .urls();
        assertThat(urls.publicUrl().value()).isEqualTo("https://id.example.com");
        assertThat(urls.baseDomain()).isEqualTo("id.example.com");
    }

    @ParameterizedTest
    @CsvSource({
        "GATEBOOK_PORT, 0",
        "GATEBOOK_PORT, 65536",
        "GATEBOOK_PORT, 99999999999",
        "GATEBOOK_BIND, [::1",
        "GATEBOOK_PUBLIC_URL, id.example.com",
        "GATEBOOK_PUBLIC_URL, https://example.com/id",
        "GATEBOOK_DATA_DIR, a\0b",
        "GATEBOOK_DATABASE_URL, postgres://ada@db/id",
        "GATEBOOK_MASTER_KEY, c2hvcnQ=",
        "GATEBOOK_BASE_DOMAIN, *.example.com",
        "GATEBOOK_BASE_DOMAIN, example..com",
        "GATEBOOK_TRUSTED_PROXIES, proxy"
    })
    void aBadValueIsRefusedByTheNameOfItsVariable(String variable, String value) {
        assertThatThrownBy(() -> resolve(Map.of(variable, value)))
                .isInstanceOf(CannotStart.class)
                .hasMessageContaining(variable);
    }

    private static ServerConfig resolve(Map<String, String> environment, String... flags) {
        return CommandLine.populateCommand(new ServeOptions(), flags).resolve(environment);
    }
}
