package dev.gatebook.application.directory.factor;

import dev.gatebook.application.directory.message.CodeMessages;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.ReplaceBackupCodes;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.Secret;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Ten codes of 60 bits each. Only their keyed hashes are kept. */
@ApplicationService
public final class BackupCodes {
    private static final String ALPHABET = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";

    public record Generated(List<Secret> codes, Instant generatedAt) {}

    private final IdGenerator ids;
    private final SecretGenerator secrets;
    private final Clock clock;

    public BackupCodes(IdGenerator ids, SecretGenerator secrets, Clock clock) {
        this.ids = ids;
        this.secrets = secrets;
        this.clock = clock;
    }

    /** Case, blanks and dashes do not count, and letters that look like digits are read as those. */
    static Fingerprint fingerprint(TenantContext tenant, UserId user, Secret code) {
        return CodeMessages.fingerprint(
                tenant,
                user,
                new Secret(code.value()
                        .toUpperCase(Locale.ROOT)
                        .replace('O', '0')
                        .replace('I', '1')
                        .replace('L', '1')));
    }

    public Generated replace(LedgerTransaction transaction, TenantContext tenant, UserId user) {
        List<Secret> codes = Stream.generate(() -> new Secret(
                        secrets.text(ALPHABET, 4) + "-" + secrets.text(ALPHABET, 4) + "-" + secrets.text(ALPHABET, 4)))
                .limit(10)
                .toList();
        Instant now = clock.instant();
        transaction.send(new ReplaceBackupCodes(
                user,
                new FactorId(ids.next(FactorId.PREFIX)),
                codes.stream().map(code -> fingerprint(tenant, user, code)).toList(),
                now));
        return new Generated(codes, now);
    }
}
