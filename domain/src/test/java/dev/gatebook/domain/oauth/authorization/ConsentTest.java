package dev.gatebook.domain.oauth.authorization;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConsentTest {
    private static final UserId ADA = new UserId("usr_ada");
    private static final ApplicationId APP = new ApplicationId("app_notes");

    private final Consent given = new Consent(ADA, APP, List.of(Scope.OPENID, Scope.EMAIL));

    @Test
    void itCoversOnlyWhatWasAllowed() {
        assertThat(given.covers(List.of(Scope.EMAIL))).isTrue();
        assertThat(given.covers(List.of(Scope.EMAIL, Scope.PHONE))).isFalse();
    }

    @Test
    void itGivesNoScopeThatTheUserHasLost() {
        assertThat(given.within(List.of(Scope.OPENID, Scope.PHONE))).containsExactly(Scope.OPENID);
    }

    @Test
    void anAnswerIsRecordedAsItWasGiven() {
        assertThat(Consent.grant(ADA, APP, List.of(Scope.EMAIL)))
                .isEqualTo(new ConsentGranted(ADA, APP, List.of(Scope.EMAIL)));
    }

    @Test
    void onlyAConsentThatWasGivenIsTakenBack() {
        assertThat(given.revoke()).isEqualTo(new ConsentRevoked(ADA, APP));
        assertThatThrownBy(() -> new Consent(ADA, APP, List.of()).revoke())
                .hasMessageContaining("granted this application nothing");
    }
}
