package dev.gatebook.domain.authentication.trust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.directory.factor.Factor;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DeviceTrustsTest {
    private static final UserId ADA = new UserId("usr_ada");
    private static final Instant THEN = Instant.parse("2026-01-01T00:00:00Z");
    private static final Duration MONTH = Duration.ofDays(30);
    private static final VaultRef PASSWORD = new VaultRef("vsc_1");
    private static final FactorId APP = new FactorId("fac_app");

    @Test
    void aTrustEndsWithItsTimeOrWithAShorterSetting() {
        DeviceTrusts trusts = given(trust("a"));

        assertThat(trusts.valid(PASSWORD, List.of(), MONTH, THEN.plus(MONTH).minusMillis(1)))
                .hasSize(1);
        assertThat(trusts.valid(PASSWORD, List.of(), MONTH.multipliedBy(2), THEN.plus(MONTH)))
                .isEmpty();
        assertThat(trusts.valid(PASSWORD, List.of(), Duration.ofDays(1), THEN.plus(Duration.ofDays(1))))
                .isEmpty();
    }

    @Test
    void aTrustEndsWithThePassword() {
        assertThat(given(trust("a")).valid(new VaultRef("vsc_2"), List.of(), MONTH, THEN))
                .isEmpty();
    }

    @Test
    void aTrustEndsWithAnyFactorOfThen() {
        assertThat(given(trust("a", APP)).valid(PASSWORD, List.of(), MONTH, THEN))
                .isEmpty();
    }

    @Test
    void backupCodesAreNotAmongWhatATrustRestsOn() {
        DeviceTrustChanged event = given().trust(
                        trust("a").device(),
                        new Fingerprint("a"),
                        PASSWORD,
                        List.of(Factor.ofBackupCodes(new FactorId("fac_codes"), THEN)));

        assertThat(event.trust()).isEqualTo(new Personal<>(Owner.user(ADA), trust("a")));
        assertThat(event.ended()).isEmpty();
    }

    @Test
    void theOldestOfTwentyMakesRoom() {
        DeviceTrusts full = given(IntStream.range(0, 20)
                .mapToObj(number -> trust("device" + number))
                .toArray(DeviceTrust[]::new));

        assertThat(full.trust(trust("new").device(), new Fingerprint("new"), PASSWORD, List.of())
                        .ended())
                .containsExactly("device0");
    }

    @Test
    void onlyADeviceThatIsTrustedIsRevoked() {
        DeviceTrusts trusts = given(trust("a"), trust("b"));

        assertThat(trusts.revoke("b").ended()).containsExactly("b");
        assertThatThrownBy(() -> trusts.revoke("c")).hasMessageContaining("no such trusted device");
    }

    private static DeviceTrusts given(DeviceTrust... trusts) {
        return new DeviceTrusts(ADA, List.of(trusts));
    }

    private static DeviceTrust trust(String id, FactorId... factors) {
        return new DeviceTrust(
                new TrustedDevice(id, null, null, THEN, THEN.plus(MONTH)),
                new Fingerprint(id),
                PASSWORD,
                List.of(factors));
    }
}
