package dev.gatebook.application.token;

import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.FamilyId;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.domain.token.TokenFacts;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The claims of an access token (RFC 9068). */
public record AccessToken(
        String issuer,
        TenantId tenantId,
        ApplicationId clientId,
        TokenFacts facts,
        Instant issuedAt,
        @Nullable Holder holder) {
    /** The user that the token speaks for. */
    public record Holder(UserId userId, SessionId sessionId, FamilyId familyId, Authentication authentication) {}

    public String subject() {
        return holder == null ? clientId.value() : holder.userId().value();
    }
}
