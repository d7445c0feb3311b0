package dev.gatebook.domain.directory.factor;

import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Identifier;
import dev.gatebook.domain.shared.ledger.AggregateScenario;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.VaultRef;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FactorSetTest {
    private static final Instant NOW = Instant.parse("2026-01-15T10:00:00Z");
    private static final UserId USER = new UserId("usr_1");
    private static final Factor APP = app("fac_app");
    private static final Factor SMS = sms("fac_sms", "+14155550123");
    private static final Factor BACKUP = Factor.ofBackupCodes(new FactorId("fac_codes"), NOW);
    private static final FactorId RENEWED = new FactorId("fac_renewed");
    private static final Fingerprint ONE = new Fingerprint("one");
    private static final Fingerprint TWO = new Fingerprint("two");
    private static final BackupCodesRegenerated CODES =
            new BackupCodesRegenerated(USER, BACKUP.id(), List.of(ONE, TWO), NOW, null);

    private final AggregateScenario factors = new AggregateScenario(FactorSet.class);

    @Test
    void theFirstFactorNeedsNoOther() {
        factors.given().when(new EnrolFactor(USER, APP, false)).records(enrolled(APP));
    }

    @Test
    void aFurtherFactorNeedsARecentSecondFactor() {
        factors.given(enrolled(APP)).when(new EnrolFactor(USER, SMS, false)).refuses("step_up_required");
        factors.given(enrolled(APP)).when(new EnrolFactor(USER, SMS, true)).records(enrolled(SMS));
    }

    @Test
    void aNumberIsEnrolledOnce() {
        Factor other = sms("fac_2", "+14155550124");
        factors.given(enrolled(SMS))
                .when(new EnrolFactor(USER, sms("fac_2", "+14155550123"), true))
                .refuses("factor_exists");
        factors.given(enrolled(SMS)).when(new EnrolFactor(USER, other, true)).records(enrolled(other));
    }

    @Test
    void aPasskeyIsEnrolledOnce() {
        Factor other = passkey("fac_2", "second");
        factors.given(enrolled(passkey("fac_1", "first")))
                .when(new EnrolFactor(USER, passkey("fac_2", "first"), true))
                .refuses("factor_exists");
        factors.given(enrolled(passkey("fac_1", "first")))
                .when(new EnrolFactor(USER, other, true))
                .records(enrolled(other));
    }

    @Test
    void aUserHasAtMostTwentyFactors() {
        List<FactorEnrolled> nineteen =
                IntStream.range(0, 19).mapToObj(n -> enrolled(app("fac_" + n))).toList();
        factors.given(nineteen).when(new EnrolFactor(USER, APP, true)).records(enrolled(APP));
        factors.given(nineteen, enrolled(APP))
                .when(new EnrolFactor(USER, SMS, true))
                .refuses("too_many_factors");
    }

    @Test
    void oneOfTwoFactorsIsRemovedAlone() {
        factors.given(enrolled(APP), enrolled(SMS), CODES)
                .when(new RemoveFactor(USER, SMS.id(), true))
                .records(removed(SMS))
                .answers(new RemovedFactors(List.of(SMS)));
    }

    @Test
    void aFactorIsRemovedOnce() {
        factors.given(enrolled(APP), enrolled(SMS), removed(SMS))
                .when(new RemoveFactor(USER, SMS.id(), false))
                .refuses("factor_not_found");
    }

    @Test
    void aRequiredLastFactorStaysThoughThereAreBackupCodes() {
        factors.given(enrolled(APP), CODES)
                .when(new RemoveFactor(USER, APP.id(), true))
                .refuses("last_factor");
    }

    @Test
    void backupCodesGoWithTheLastFactor() {
        factors.given(enrolled(APP), CODES)
                .when(new RemoveFactor(USER, APP.id(), false))
                .records(removed(APP), removed(BACKUP))
                .answers(new RemovedFactors(List.of(APP, BACKUP)));
    }

    @Test
    void backupCodesCanBeRemovedAlone() {
        factors.given(enrolled(APP), CODES)
                .when(new RemoveFactor(USER, BACKUP.id(), true))
                .records(removed(BACKUP));
    }

    @Test
    void aResetRemovesEverything() {
        factors.given(enrolled(APP), CODES)
                .when(new ResetFactors(USER))
                .records(new FactorsReset(USER, List.of(APP.id(), BACKUP.id())))
                .answers(new RemovedFactors(List.of(APP, BACKUP)));
    }

    @Test
    void aResetIsRecordedEvenWithoutFactors() {
        factors.given().when(new ResetFactors(USER)).records(new FactorsReset(USER, List.of()));
    }

    @Test
    void backupCodesNeedAnotherFactor() {
        factors.given(enrolled(APP), removed(APP)).when(replace(BACKUP.id())).refuses("no_factor");
        factors.given(enrolled(APP), new FactorsReset(USER, List.of(APP.id())))
                .when(replace(BACKUP.id()))
                .refuses("no_factor");
    }

    @Test
    void newBackupCodesNameThoseThatTheyReplace() {
        factors.given(enrolled(APP)).when(replace(BACKUP.id())).records(CODES);
        factors.given(enrolled(APP), CODES)
                .when(replace(RENEWED))
                .records(new BackupCodesRegenerated(USER, RENEWED, List.of(ONE, TWO), NOW, BACKUP.id()));
    }

    @Test
    void spendingACodeCountsWhatIsLeft() {
        factors.given(enrolled(APP), CODES)
                .when(new SpendBackupCode(USER, ONE))
                .records(used(ONE, 1))
                .answers(true);
    }

    @Test
    void anUnknownCodeIsNotAccepted() {
        factors.given(enrolled(APP), CODES)
                .when(new SpendBackupCode(USER, new Fingerprint("three")))
                .recordsNothing()
                .answers(false);
    }

    @Test
    void aSpentReplacedRemovedOrResetCodeIsNotAccepted() {
        for (Object end : List.of(
                used(ONE, 1),
                new BackupCodesRegenerated(USER, RENEWED, List.of(TWO), NOW, BACKUP.id()),
                removed(BACKUP),
                new FactorsReset(USER, List.of(APP.id(), BACKUP.id())))) {
            factors.given(enrolled(APP), CODES, end)
                    .when(new SpendBackupCode(USER, ONE))
                    .recordsNothing()
                    .answers(false);
        }
    }

    @Test
    void backupCodesEndWithTheLastOne() {
        factors.given(enrolled(APP), CODES, used(ONE, 1), used(TWO, 0))
                .when(new RemoveFactor(USER, BACKUP.id(), false))
                .refuses("factor_not_found");
    }

    @Test
    void theFactorsOfAnErasedUserStillLoad() {
        factors.given(new FactorEnrolled(USER, APP.id(), APP.kind(), Personal.erased()))
                .when(new ResetFactors(USER))
                .records(new FactorsReset(USER, List.of()));
    }

    private static Factor app(String id) {
        return new Factor(new FactorId(id), FactorKind.TOTP, "App", NOW, new VaultRef("vsc_" + id), null, null);
    }

    private static Factor sms(String id, String number) {
        return new Factor(new FactorId(id), FactorKind.SMS, "Phone", NOW, null, new Identifier(number), null);
    }

    private static Factor passkey(String id, String credential) {
        Passkey key = new Passkey(credential, "attested", false, true, List.of());
        return new Factor(new FactorId(id), FactorKind.WEBAUTHN, "Key", NOW, null, null, key);
    }

    private static ReplaceBackupCodes replace(FactorId id) {
        return new ReplaceBackupCodes(USER, id, List.of(ONE, TWO), NOW);
    }

    private static FactorEnrolled enrolled(Factor factor) {
        return new FactorEnrolled(USER, factor.id(), factor.kind(), new Personal<>(Owner.user(USER), factor));
    }

    private static FactorRemoved removed(Factor factor) {
        return new FactorRemoved(USER, factor.id(), factor.kind());
    }

    private static BackupCodeUsed used(Fingerprint code, int remaining) {
        return new BackupCodeUsed(USER, BACKUP.id(), code, remaining);
    }
}
