package dev.gatebook.application.authorization;

import dev.gatebook.application.ledger.Slot;
import dev.gatebook.application.tenant.TenantContext;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.Secret;
import dev.gatebook.domain.token.Grant;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * What a code stands for. The family's id is chosen in advance, so the ledger itself lets only one redemption start
 * that family, and a second one knows what to end.
 */
public record AuthorizationCode(
        FamilyId familyId,
        Grant grant,
        String redirectUri,
        @Nullable String codeChallenge,
        @Nullable String nonce,
        Instant expiresAt) {
    public static Slot<AuthorizationCode> slot(TenantContext tenant, Secret code) {
        return new Slot<>("authorization_code", tenant.fingerprints().of(code).value(), AuthorizationCode.class);
    }
}
