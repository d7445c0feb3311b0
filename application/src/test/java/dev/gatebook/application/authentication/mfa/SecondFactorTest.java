package dev.gatebook.application.authentication.mfa;

import static dev.gatebook.application.testing.RefusalAssertions.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.authentication.signin.SignInOutcome;
import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.factor.FactorResponse;
import dev.gatebook.application.testing.InMemoryTenant;
import dev.gatebook.domain.authentication.session.SignedIn;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.directory.factor.ResetFactors;
import dev.gatebook.domain.directory.user.ForcePasswordReset;
import dev.gatebook.domain.directory.user.SetPassword;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.VaultRef;
import dev.gatebook.domain.tenancy.settings.Setting;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SecondFactorTest {
    private static final String ADA = "ada@example.com";

    private final InMemoryTenant acme = new InMemoryTenant();
    private final UserId ada = acme.user(ADA);

    private final Secret wrong = new Secret("999999");

    @BeforeEach
    void enrol() {
        acme.enrolAuthenticatorApp(ada);
    }

    @Test
    void aPasswordAloneGivesNoSessionAndTheCodeGivesAStrongOne() {
        Secret challenge = challenge();
        assertThat(acme.events(SignedIn.class)).isEmpty();

        Authentication proven = answer(challenge, acme.currentCode()).session().authentication();

        assertThat(proven.acr()).isEqualTo(Authentication.Level.AAL2);
        assertThat(proven.amr()).contains(Authentication.Method.PWD, Authentication.Method.OTP);
    }

    @Test
    void aTenantThatRequiresAFactorAdmitsNobodyWithoutOne() {
        acme.user("grace@example.com");
        acme.set(Setting.MFA_REQUIRED, true);

        assertRefused("mfa_enrollment_required", () -> acme.signIn("grace@example.com"));
    }

    @Test
    void afterAResetOfTheirFactorsAUserMustEnrol() {
        acme.send(new ResetFactors(ada));

        assertRefused("mfa_enrollment_required", () -> acme.signIn(ADA));
    }

    @Test
    void theSecondFactorComesBeforeADemandedReset() {
        acme.send(new ForcePasswordReset(ada, true));
        Secret challenge = challenge();

        assertRefused("password_change_required", () -> answer(challenge, acme.currentCode()));
    }

    @Test
    void aChallengeServesOnce() {
        Secret challenge = challenge();
        answer(challenge, acme.currentCode());
        acme.clock.skip(Duration.ofMinutes(1));

        assertRefused("invalid_challenge", () -> answer(challenge, acme.currentCode()));
    }

    @Test
    void aChallengeExpires() {
        Secret challenge = challenge();
        acme.clock.skip(Duration.ofMinutes(15));

        assertRefused("invalid_challenge", () -> answer(challenge, acme.currentCode()));
    }

    @Test
    void aCodeServesOnceEvenInTwoAttemptsAtOnce() {
        Secret first = challenge();
        Secret second = challenge();
        acme.ledger.beforeNextCommit(() -> answer(first, acme.currentCode()));

        assertRefused("invalid_code", () -> answer(second, acme.currentCode()));
        assertThat(acme.events(SignedIn.class)).hasSize(1);
    }

    @Test
    void thePasswordBuysNoMoreGuessesAtTheCode() {
        for (int turn = 0; turn < 5; turn++) {
            Secret challenge = challenge();
            assertRefused("invalid_code", () -> answer(challenge, wrong));
        }

        assertRefused("account_locked", () -> acme.signIn(ADA));
    }

    @Test
    void aChallengeEndsWithItsTries() {
        acme.set(Setting.OTP_MAX_TRIES, 2);
        Secret challenge = challenge();
        assertRefused("invalid_code", () -> answer(challenge, wrong));
        assertRefused("invalid_code", () -> answer(challenge, wrong));

        assertRefused("invalid_challenge", () -> answer(challenge, acme.currentCode()));
    }

    @Test
    void aNewPasswordVoidsAnOpenChallenge() {
        Secret challenge = challenge();
        acme.send(new SetPassword(ada, new VaultRef("vsc_other"), new SetPassword.ByAdmin(false), 0));

        assertRefused("invalid_challenge", () -> answer(challenge, acme.currentCode()));
    }

    @Test
    void aFactorThatIsResetDuringTheAnswerProvesNothing() {
        Secret challenge = challenge();
        acme.ledger.beforeNextCommit(() -> acme.send(new ResetFactors(ada)));

        assertRefused("account_changed", () -> answer(challenge, acme.currentCode()));
    }

    @Test
    void aBackupCodeServesOnce() {
        List<Secret> codes = new ArrayList<>();
        acme.write(transaction -> codes.addAll(acme.get(BackupCodes.class)
                .replace(transaction, acme.anonymous().tenant(), ada)
                .codes()));
        answer(challenge(), FactorKind.BACKUP_CODES, codes.get(0));

        assertRefused("invalid_code", () -> answer(challenge(), FactorKind.BACKUP_CODES, codes.get(0)));
        assertThat(acme.account(ada).factors().backupCodesLeft()).isEqualTo(9);
    }

    private Secret challenge() {
        return new Secret(assertRefused("mfa_required", () -> acme.signIn(ADA)).carried(Challenges.ID));
    }

    private SignInOutcome.Started answer(Secret challenge, Secret code) {
        return answer(challenge, FactorKind.TOTP, code);
    }

    private SignInOutcome.Started answer(Secret challenge, FactorKind kind, Secret code) {
        return acme.get(OpenMfaAttempts.class)
                .ofJsonSurface(acme.anonymous(), challenge)
                .flatMap(attempt -> acme.get(SecondFactor.class)
                        .verify(attempt, new SecondFactor.Chosen(null, kind), new FactorResponse(code, null)))
                .block()
                .orRefuse();
    }
}
