package dev.gatebook.domain.tenancy.plan;

import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class PlatformTest {
    private static final Plan TEAM = new Plan("TEAM");
    private static final PlanDefined DEFINED = new PlanDefined(TEAM, Map.of(Knob.MAX_USERS.value(), 50));

    private final AggregateScenario platform = new AggregateScenario(Platform.class);

    @Test
    void anInstallationStartsWithThreePlansOfWhichTheLargestCountsNothing() {
        platform.given()
                .when(new Platform.Start())
                .records(
                        plan("FREE", 30, 300, 10, 3, quotas(1000, 3, 10)),
                        plan("PRO", 365, 1200, 20, 5, quotas(100_000, 25, 100)),
                        plan("ENTERPRISE", 2555, 6000, 50, 10, Map.of()));
    }

    @Test
    void aNewPlanIsDefinedThoughAnotherHasTheSameKnobs() {
        Plan other = new Plan("OTHER");
        platform.given(DEFINED)
                .when(new Platform.DefinePlan(other, DEFINED.knobs()))
                .records(new PlanDefined(other, DEFINED.knobs()))
                .answers(true);
    }

    @Test
    void aPlanIsRedefinedAsAWhole() {
        platform.given(DEFINED)
                .when(new Platform.DefinePlan(TEAM, Map.of()))
                .records(new PlanDefined(TEAM, Map.of()))
                .answers(true);
    }

    @Test
    void theSameKnobsRecordNothing() {
        platform.given(DEFINED)
                .when(new Platform.DefinePlan(TEAM, DEFINED.knobs()))
                .recordsNothing()
                .answers(false);
    }

    @Test
    void theMfaDefaultIsTurnedOnAndOff() {
        platform.given(DEFINED)
                .when(new Platform.SetMfaDefault(true))
                .records(new MfaDefaultChanged(true))
                .answers(true);
        platform.given(DEFINED, new MfaDefaultChanged(true))
                .when(new Platform.SetMfaDefault(false))
                .records(new MfaDefaultChanged(false))
                .answers(true);
    }

    @Test
    void theSameMfaDefaultRecordsNothing() {
        platform.given(DEFINED)
                .when(new Platform.SetMfaDefault(false))
                .recordsNothing()
                .answers(false);
        platform.given(DEFINED, new MfaDefaultChanged(true))
                .when(new Platform.SetMfaDefault(true))
                .recordsNothing()
                .answers(false);
    }

    private static Map<String, Integer> quotas(int users, int staff, int applications) {
        return Map.of(
                Knob.MAX_USERS.value(),
                users,
                Knob.MAX_STAFF.value(),
                staff,
                Knob.MAX_APPLICATIONS.value(),
                applications);
    }

    private static PlanDefined plan(
            String name, int retentionDays, int perIp, int messages, int resets, Map<String, Integer> quotas) {
        Map<String, Integer> knobs = new TreeMap<>(quotas);
        knobs.put(Knob.RETENTION_DAYS.value(), retentionDays);
        knobs.put(Knob.RATE_PER_IP.value(), perIp);
        knobs.put(Knob.RATE_MESSAGES.value(), messages);
        knobs.put(Knob.RATE_RESETS.value(), resets);
        return new PlanDefined(new Plan(name), knobs);
    }
}
