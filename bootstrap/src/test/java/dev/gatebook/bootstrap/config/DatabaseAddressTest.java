package dev.gatebook.bootstrap.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.DatabaseAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseAddressTest {
    @Test
    void everyPartOfTheUrlIsRead() {
        assertThat(DatabaseAddress.parse("postgresql://ada:secret@[::1]:6432/id?sslmode=require"))
                .isEqualTo(new DatabaseAddress("[::1]", 6432, "id", "ada", new Secret("secret"), "require"));
    }

    @Test
    void thePortPasswordAndSslModeAreOptional() {
        assertThat(DatabaseAddress.parse("postgres://ada@db/id"))
                .isEqualTo(new DatabaseAddress("db", 5432, "id", "ada", new Secret(""), "prefer"));
    }

    @Test
    void escapesAreDecodedAndAPlusStaysAPlus() {
        assertThat(DatabaseAddress.parse("postgres://ada%40corp:a%2Fb+c%25@db/my%20id"))
                .isEqualTo(new DatabaseAddress("db", 5432, "my id", "ada@corp", new Secret("a/b+c%"), "prefer"));
    }

    @Test
    void anAddressNeverPrintsItsPassword() {
        assertThat(DatabaseAddress.parse("postgres://ada:hunter2@db/id").toString())
                .doesNotContain("hunter2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "mysql://ada:hunter2@db/id", "postgres://ada:hunter2@db", "postgres://ada:hunter2%zz@db/id",
                "postgres://ada:hunter2@db:0/id", "postgres://ada:hunter2@db:65536/id",
                        "postgres://db/id?password=hunter2",
                "postgres://ada:hunter2@db/id?sslmode=require&sslrootcert=ca.pem"
            })
    void aMalformedUrlIsRefusedWithoutBeingQuoted(String url) {
        assertThatThrownBy(() -> DatabaseAddress.parse(url))
                .isInstanceOf(CannotStart.class)
                .hasNoCause()
                .hasMessageNotContaining("hunter2");
    }
}
