package dev.gatebook.application.oauth.authorization;

import dev.gatebook.application.shared.id.SecretGenerator;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.application.tenancy.tenant.TenantContext;
import dev.gatebook.domain.oauth.token.Grant;
import dev.gatebook.domain.shared.id.FamilyId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Duration;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a code stands for. The family's id is chosen in advance, so the ledger itself lets only one redemption start
 * that family, and a second one knows what to end.
 */
public record AuthorizationCode(
        @StoredAs("family_id") FamilyId familyId,
        @StoredAs("grant") Grant grant,
        @StoredAs("redirect_uri") @Nullable String redirectUri,
        @StoredAs("code_challenge") @Nullable String codeChallenge,
        @StoredAs("nonce") @Nullable String nonce,
        @StoredAs("expires_at") Instant expiresAt) {
    public static final Duration LIFETIME = Duration.ofSeconds(60);

    /** The row outlasts the code, so that a late second use still ends what the first one gave. */
    public Secret keep(LedgerTransaction transaction, TenantContext tenant, SecretGenerator secrets) {
        Secret code = secrets.secret("");
        transaction.transients().put(recordOf(tenant, code), this, expiresAt.plus(Duration.ofHours(1)));
        return code;
    }

    public static TransientRecord<AuthorizationCode> recordOf(TenantContext tenant, Secret code) {
        return new TransientRecord<>(
                "authorization_code", tenant.fingerprints().of(code).value(), AuthorizationCode.class);
    }
}
