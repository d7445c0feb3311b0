package dev.gatebook.domain.tenancy.tenant;

import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.TenantId;
import java.time.Instant;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

class TenantTest {
    private static final TenantId ID = new TenantId("tnt_1");
    private static final Instant NOW = Instant.parse("2026-01-15T10:00:00Z");
    private static final Saga.SagaRequest ORDER = new Saga.SagaRequest("wfl_1", "key_1", NOW);
    private static final Saga.SagaRequest LATER = new Saga.SagaRequest("wfl_2", "key_1", NOW);
    private static final Provisioning.RequestedTenant WANTED =
            new Provisioning.RequestedTenant(new OrganizationId("org_1"), new Slug("acme"), "Acme", null, false, null);
    private static final Provisioning STARTED = Provisioning.of(ID, ORDER, WANTED);
    private static final SagaStep KEY = SagaStep.SIGNING_KEY;

    private final AggregateTestFixture<Tenant> tenant = new AggregateTestFixture<>(Tenant.class);

    @Test
    void aRequestStartsProvisioning() {
        tenant.givenNoPriorActivity()
                .when(new TenantCommands.Create(ID, WANTED, ORDER))
                .expectEvents(STARTED);
    }

    @Test
    void aStepIsRecordedWithItsOwnDurationAndTheNextIsNamed() {
        tenant.given(STARTED)
                .when(complete(KEY))
                .expectEvents(done(KEY))
                .expectResultMessagePayload(new SagaMove.Next(move(SagaStep.SETTINGS, 1)));
    }

    @Test
    void aStepThatRunsTwiceIsRecordedOnce() {
        tenant.given(STARTED, done(KEY))
                .when(complete(KEY))
                .expectExceptionMessage(Tenant.OVERTAKEN.getMessage())
                .expectNoEvents();
    }

    @Test
    void twoFailuresOfOneTryCountOnce() {
        tenant.given(STARTED, failed(KEY, 1))
                .when(new SagaCommands.Fail(ID, move(KEY, 1), "timeout", NOW))
                .expectExceptionMessage(Tenant.OVERTAKEN.getMessage())
                .expectNoEvents();
    }

    @Test
    void eachStepHasABudgetOfItsOwn() {
        tenant.given(STARTED, failed(KEY, 4), done(KEY))
                .when(new SagaCommands.Fail(ID, move(SagaStep.SETTINGS, 1), "timeout", NOW))
                .expectEvents(failed(SagaStep.SETTINGS, 1));
    }

    @Test
    void aResetCancelsTheMovesOfTheRunBeforeIt() {
        tenant.given(STARTED)
                .andGivenCommands(new TenantCommands.Reset(ID, LATER, "wfl_3"))
                .when(complete(KEY))
                .expectExceptionMessage(Tenant.OVERTAKEN.getMessage());
    }

    @Test
    void oneChangeRunsAtATime() {
        tenant.given(STARTED, STARTED.completed(1), new Updating(ID, LATER, SagaStep.RENAME, "New", null))
                .when(new TenantCommands.ChangePlan(ID, new Plan("PRO"), LATER))
                .expectExceptionMessage(Tenant.BUSY.getMessage());
    }

    @Test
    void aTenantThatIsNotProvisionedCannotBeMadeActiveByResumingIt() {
        tenant.given(STARTED)
                .when(new TenantCommands.Resume(ID, true))
                .expectExceptionMessage("A tenant in the state pending cannot be resumed.");
    }

    private static SagaMove move(SagaStep step, int attempt) {
        return new SagaMove(STARTED, step, false, attempt, false);
    }

    private static SagaCommands.Complete complete(SagaStep step) {
        return new SagaCommands.Complete(ID, move(step, 1), NOW.plusSeconds(3), NOW.plusSeconds(5));
    }

    private static TenantEvent done(SagaStep step) {
        return new Provisioning.StepCompleted(ID, step, 2000);
    }

    private static TenantEvent failed(SagaStep step, int attempt) {
        return new Provisioning.StepFailed(ID, new SagaProgress.Failure(step, attempt, "timeout", false));
    }
}
