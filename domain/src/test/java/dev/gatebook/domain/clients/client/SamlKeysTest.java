package dev.gatebook.domain.clients.client;

import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SamlKeysTest {
    private static final Instant NOW = Instant.parse("2026-01-15T10:00:00Z");
    private static final Instant DEADLINE = NOW.plusSeconds(3600);
    private static final ApplicationId ID = new ApplicationId("app_1");
    private static final SamlCertificate OLD = certificate("old");
    private static final SamlCertificate NEXT = certificate("next");
    private static final SamlCertificate FRESH = certificate("fresh");
    private static final SamlEvent.Issued ISSUED = new SamlEvent.Issued(ID, OLD);
    private static final SamlEvent.Rotated ROTATED = new SamlEvent.Rotated(ID, OLD, NEXT.due(DEADLINE));
    private static final SamlEvent.Finalized FINALIZED = new SamlEvent.Finalized(ID, NEXT);
    private static final SamlEvent.Revoked REVOKED =
            new SamlEvent.Revoked(ID, "old", FRESH, new Personal<>(Owner.TENANT, "Leaked"));

    private final AggregateScenario keys = new AggregateScenario(SamlKeys.class);

    @Test
    void theFirstCertificateIsIssued() {
        keys.given().when(new SamlKeys.Issue(ID, OLD)).records(ISSUED);
    }

    @Test
    void aRotationKeepsTheOldKeyUntilItsDeadline() {
        keys.given(ISSUED)
                .when(new SamlKeys.Rotate(ID, NEXT, DEADLINE))
                .records(ROTATED)
                .answers(retired());
    }

    @Test
    void oneRotationRunsAtATime() {
        keys.given(ISSUED, ROTATED)
                .when(new SamlKeys.Rotate(ID, FRESH, DEADLINE))
                .refuses("rotation_in_progress");
    }

    @Test
    void theNextRotationStartsFromTheFinalizedCertificate() {
        keys.given(ISSUED, ROTATED, FINALIZED)
                .when(new SamlKeys.Rotate(ID, FRESH, DEADLINE))
                .records(new SamlEvent.Rotated(ID, NEXT, FRESH.due(DEADLINE)));
    }

    @Test
    void finishingRetiresTheOldKey() {
        keys.given(ISSUED, ROTATED)
                .when(new SamlKeys.Finish(ID, null))
                .records(FINALIZED)
                .answers(retired(OLD));
    }

    @Test
    void aScheduledFinishWaitsForTheDeadline() {
        keys.given(ISSUED, ROTATED)
                .when(new SamlKeys.Finish(ID, DEADLINE.minusMillis(1)))
                .refuses("no_rotation");
        keys.given(ISSUED, ROTATED).when(new SamlKeys.Finish(ID, DEADLINE)).records(FINALIZED);
    }

    @Test
    void onlyARotationUnderWayIsFinished() {
        for (List<?> history :
                List.of(List.of(ISSUED), List.of(ISSUED, ROTATED, FINALIZED), List.of(ISSUED, ROTATED, REVOKED))) {
            keys.given(history).when(new SamlKeys.Finish(ID, null)).refuses("no_rotation");
        }
    }

    @Test
    void aRevocationReplacesTheKeyAtOnce() {
        keys.given(ISSUED)
                .when(new SamlKeys.Revoke(ID, FRESH, "Leaked"))
                .records(REVOKED)
                .answers(retired(OLD));
    }

    @Test
    void aRevocationDuringARotationRetiresBothKeys() {
        keys.given(ISSUED, ROTATED)
                .when(new SamlKeys.Revoke(ID, FRESH, "Leaked"))
                .records(REVOKED)
                .answers(retired(OLD, NEXT));
    }

    private static SamlKeys.Retired retired(SamlCertificate... certificates) {
        return new SamlKeys.Retired(
                Stream.of(certificates).map(SamlCertificate::privateKey).toList());
    }

    private static SamlCertificate certificate(String name) {
        return new SamlCertificate(
                name, "certificate of " + name, NOW.plusSeconds(86_400), new VaultRef("vsc_" + name), null);
    }
}
