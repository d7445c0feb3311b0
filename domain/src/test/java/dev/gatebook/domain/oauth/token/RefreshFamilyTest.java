package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.clients.client.GrantType;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.TokenId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Surface;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.axonframework.test.aggregate.AggregateTestFixture;
import org.junit.jupiter.api.Test;

class RefreshFamilyTest {
    private static final FamilyId ID = new FamilyId("rft_1");
    private static final Instant NOW = Instant.parse("2026-01-15T10:00:00Z");
    private static final Duration LIFETIME = Duration.ofDays(1);
    private static final Duration GRACE = Duration.ofSeconds(10);
    private static final Fingerprint FIRST = new Fingerprint("first");
    private static final Fingerprint SECOND = new Fingerprint("second");
    private static final Fingerprint THIRD = new Fingerprint("third");
    private static final Grant GRANT = new Grant(
            new UserId("usr_1"),
            new SessionId("ses_1"),
            new ApplicationId("app_1"),
            Surface.OAUTH,
            List.of(Scope.OFFLINE_ACCESS),
            List.of(),
            Authentication.byPassword(NOW),
            null,
            null);
    private static final TokenFacts ACCESS =
            TokenFacts.of(new TokenId("jti"), List.of("api"), GRANT.scopes(), NOW.plusSeconds(60));
    private static final StartFamily START = new StartFamily(ID, GRANT, FIRST, NOW.plusSeconds(600));
    private static final FamilyStarted STARTED = new FamilyStarted(ID, GRANT, FIRST, START.expiresAt());
    private static final TokenRefreshed ROTATED = refreshed(List.of(SECOND), FIRST, NOW);

    private final AggregateTestFixture<RefreshFamily> family = new AggregateTestFixture<>(RefreshFamily.class);

    @Test
    void aGrantStartsAFamily() {
        family.givenNoPriorActivity()
                .when(START)
                .expectResultMessagePayload(true)
                .expectEvents(STARTED);
    }

    @Test
    void aCodeRedeemedTwiceEndsItsFamily() {
        family.given(STARTED)
                .when(START)
                .expectResultMessagePayload(false)
                .expectEvents(reuseOf(GrantType.AUTHORIZATION_CODE));
    }

    @Test
    void aFamilyEndsOnlyOnce() {
        family.given(STARTED, reuseOf(GrantType.AUTHORIZATION_CODE))
                .when(START)
                .expectResultMessagePayload(false)
                .expectNoEvents();
    }

    @Test
    void aRefreshReplacesTheToken() {
        family.given(STARTED)
                .when(rotate(FIRST, SECOND, NOW, Duration.ZERO))
                .expectResultMessagePayload(RotateFamily.Result.ROTATED)
                .expectEvents(ROTATED);
    }

    @Test
    void aRefreshRenewsTheLifetime() {
        family.given(STARTED, ROTATED)
                .when(rotate(SECOND, THIRD, START.expiresAt(), Duration.ZERO))
                .expectEvents(refreshed(List.of(THIRD), SECOND, START.expiresAt()));
    }

    @Test
    void reuseEndsTheFamilyEvenForARacerWithAnEarlierClock() {
        family.given(STARTED, ROTATED)
                .when(rotate(FIRST, THIRD, NOW.minusMillis(1), Duration.ZERO))
                .expectResultMessagePayload(RotateFamily.Result.REUSED)
                .expectEvents(reuseOf(GrantType.REFRESH_TOKEN));
    }

    @Test
    void aRaceWithinTheGraceLeavesBothTokensCurrent() {
        family.given(STARTED, ROTATED)
                .when(rotate(FIRST, THIRD, NOW.plusSeconds(9), GRACE))
                .expectResultMessagePayload(RotateFamily.Result.ROTATED)
                .expectEvents(refreshed(List.of(SECOND, THIRD), FIRST, NOW));
    }

    @Test
    void anEndedFamilyRefusesItsCurrentToken() {
        family.given(STARTED, ROTATED, reuseOf(GrantType.REFRESH_TOKEN))
                .when(rotate(SECOND, THIRD, NOW, GRACE))
                .expectResultMessagePayload(RotateFamily.Result.ENDED)
                .expectNoEvents();
    }

    @Test
    void expiryIsNotReuse() {
        family.given(STARTED)
                .when(rotate(FIRST, SECOND, START.expiresAt(), GRACE))
                .expectResultMessagePayload(RotateFamily.Result.EXPIRED)
                .expectNoEvents();
    }

    @Test
    void theGraceDoesNotReachBackTwoRotations() {
        family.given(STARTED, refreshed(List.of(THIRD), SECOND, NOW))
                .when(rotate(FIRST, new Fingerprint("fourth"), NOW, GRACE))
                .expectResultMessagePayload(RotateFamily.Result.REUSED);
    }

    private static RotateFamily rotate(Fingerprint presented, Fingerprint replacement, Instant now, Duration grace) {
        return new RotateFamily(ID, presented, replacement, ACCESS, now, LIFETIME, grace);
    }

    private static TokenRefreshed refreshed(List<Fingerprint> current, Fingerprint previous, Instant time) {
        return new TokenRefreshed(
                ID,
                GRANT.userId(),
                GRANT.applicationId(),
                new RefreshGeneration(current, List.of(previous), time, time.plus(LIFETIME)),
                ACCESS);
    }

    private static TokenReuseDetected reuseOf(GrantType grantType) {
        return new TokenReuseDetected(ID, GRANT.userId(), GRANT.sessionId(), GRANT.applicationId(), grantType);
    }
}
