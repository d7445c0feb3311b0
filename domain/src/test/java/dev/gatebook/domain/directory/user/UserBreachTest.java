package dev.gatebook.domain.directory.user;

import static dev.gatebook.domain.directory.user.UserHistory.BREACHED;
import static dev.gatebook.domain.directory.user.UserHistory.CREATED;
import static dev.gatebook.domain.directory.user.UserHistory.EMAIL;
import static dev.gatebook.domain.directory.user.UserHistory.HASH;
import static dev.gatebook.domain.directory.user.UserHistory.ID;
import static dev.gatebook.domain.directory.user.UserHistory.INCIDENT;
import static dev.gatebook.domain.directory.user.UserHistory.NEW_HASH;
import static dev.gatebook.domain.directory.user.UserHistory.REPLACED;
import static dev.gatebook.domain.directory.user.UserHistory.created;

import dev.gatebook.domain.shared.ledger.AggregateScenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class UserBreachTest {
    private static final PasswordResetForced FORCED = new PasswordResetForced(ID, true);
    private static final PasswordChanged CHANGED = new PasswordChanged(ID, List.of(NEW_HASH, HASH));
    private static final BreachEvent.Report REPORT = new BreachEvent.Report(ID, INCIDENT, HASH);
    private static final BreachEvent.Resolved DISMISSED =
            new BreachEvent.Resolved(ID, INCIDENT, BreachEvent.Resolution.ADMINISTRATOR);

    private final AggregateScenario user = new AggregateScenario(User.class);

    @Test
    void aResetIsForcedAndLiftedOnce() {
        user.given(CREATED).when(new ForcePasswordReset(ID, true)).records(FORCED);
        user.given(CREATED, FORCED).when(new ForcePasswordReset(ID, true)).recordsNothing();
        user.given(CREATED, FORCED).when(new ForcePasswordReset(ID, false)).records(new PasswordResetForced(ID, false));
    }

    @Test
    void aTemporaryPasswordMustBeReset() {
        PasswordSetByAdmin temporary = new PasswordSetByAdmin(ID, List.of(NEW_HASH), true);
        user.given(CREATED)
                .when(new SetPassword(ID, NEW_HASH, new SetPassword.ByAdmin(true), 0))
                .records(temporary)
                .answers(new SetPassword.Result(EMAIL, NEW_HASH, List.of(HASH)));
        user.given(CREATED, temporary).when(new ForcePasswordReset(ID, true)).recordsNothing();
        user.given(created(UserState.ACTIVE, HASH, true))
                .when(new ForcePasswordReset(ID, true))
                .recordsNothing();
    }

    @Test
    void aNewOrRemovedPasswordEndsAForcedReset() {
        user.given(CREATED, FORCED, CHANGED)
                .when(new ForcePasswordReset(ID, false))
                .recordsNothing();
        user.given(CREATED, FORCED, new PasswordRemoved(ID))
                .when(new ForcePasswordReset(ID, false))
                .recordsNothing();
    }

    @Test
    void aBreachedPasswordOpensAnIncidentAndForcesAReset() {
        user.given(CREATED).when(REPORT).records(BREACHED, FORCED).answers(true);
        user.given(CREATED, FORCED).when(REPORT).records(BREACHED).answers(true);
    }

    @Test
    void aBreachOfAnEarlierPasswordOpensNothing() {
        user.given(CREATED, CHANGED).when(REPORT).recordsNothing().answers(false);
    }

    @Test
    void aPasswordIsReportedOnceEvenAfterItsIncidentIsResolved() {
        user.given(CREATED, BREACHED).when(REPORT).recordsNothing().answers(false);
        user.given(CREATED, BREACHED, DISMISSED).when(REPORT).recordsNothing().answers(false);
    }

    @Test
    void aNewPasswordResolvesTheIncident() {
        user.given(CREATED, BREACHED, FORCED)
                .when(new SetPassword(ID, NEW_HASH, new SetPassword.Changed(HASH), 1))
                .records(CHANGED, REPLACED);
    }

    @Test
    void anAdministratorResolvesOnlyTheOpenIncident() {
        user.given(CREATED, BREACHED)
                .when(new BreachEvent.Resolve(ID, INCIDENT))
                .records(DISMISSED);
        user.given(CREATED, BREACHED)
                .when(new BreachEvent.Resolve(ID, new IncidentId("inc_2")))
                .recordsNothing();
        user.given(CREATED, BREACHED, DISMISSED)
                .when(new BreachEvent.Resolve(ID, INCIDENT))
                .recordsNothing();
    }
}
