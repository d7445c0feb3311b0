package dev.gatebook.domain.tenant;

import dev.gatebook.domain.shared.OrganizationId;
import dev.gatebook.domain.shared.TenantId;
import java.time.Instant;
import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

class TenantTest {
    private static final TenantId ID = new TenantId("tnt_1");
    private static final OrganizationId ORGANIZATION = new OrganizationId("org_1");
    private static final Instant REQUESTED = Instant.parse("2026-01-15T10:00:00Z");
    private static final ProvisioningStarted STARTED =
            new ProvisioningStarted(ID, ORGANIZATION, new Slug("acme"), "Acme", new Plan("PRO"), "key_1", REQUESTED);
    private static final ProvisioningStep KEY = ProvisioningStep.SIGNING_KEY;

    private final AggregateTestFixture<Tenant> tenant = new AggregateTestFixture<>(Tenant.class);

    @Test
    void aRequestStartsProvisioning() {
        tenant.givenNoPriorActivity()
                .when(new RequestTenant(
                        ID, ORGANIZATION, new Slug("acme"), "Acme", new Plan("PRO"), "key_1", REQUESTED))
                .expectEvents(STARTED);
    }

    @Test
    void aStepIsRecordedWithItsOwnDuration() {
        tenant.given(STARTED)
                .when(complete(KEY))
                .expectResultMessagePayload(true)
                .expectEvents(completed(KEY));
    }

    @Test
    void aStepThatRunsTwiceIsRecordedOnce() {
        tenant.given(STARTED, completed(KEY))
                .when(complete(KEY))
                .expectResultMessagePayload(false)
                .expectNoEvents();
    }

    @Test
    void whicheverStepComesLastCompletesProvisioning() {
        List<ProvisioningStep> steps = List.of(ProvisioningStep.values());

        tenant.given(STARTED)
                .andGiven(steps.stream()
                        .filter(step -> step != KEY)
                        .map(TenantTest::completed)
                        .toList())
                .when(complete(KEY))
                .expectEvents(completed(KEY), new ProvisioningCompleted(ID, 5000, steps));
    }

    @Test
    void failuresOfAStepAreCounted() {
        tenant.given(STARTED, failed(KEY, 1), failed(KEY, 2))
                .when(new FailProvisioningStep(ID, KEY, "timeout"))
                .expectEvents(failed(KEY, 3));
    }

    @Test
    void theCountOfFailuresStartsAgainWithTheNextStep() {
        tenant.given(STARTED, failed(KEY, 1), completed(KEY))
                .when(new FailProvisioningStep(ID, ProvisioningStep.SETTINGS, "timeout"))
                .expectEvents(failed(ProvisioningStep.SETTINGS, 1));
    }

    @Test
    void aCompletedStepCannotFail() {
        tenant.given(STARTED, completed(KEY))
                .when(new FailProvisioningStep(ID, KEY, "timeout"))
                .expectSuccessfulHandlerExecution()
                .expectNoEvents();
    }

    private static CompleteProvisioningStep complete(ProvisioningStep step) {
        return new CompleteProvisioningStep(ID, step, REQUESTED.plusSeconds(3), REQUESTED.plusSeconds(5));
    }

    private static ProvisioningStepCompleted completed(ProvisioningStep step) {
        return new ProvisioningStepCompleted(ID, step, 2000);
    }

    private static ProvisioningStepFailed failed(ProvisioningStep step, int attempt) {
        return new ProvisioningStepFailed(ID, step, attempt, "timeout");
    }
}
