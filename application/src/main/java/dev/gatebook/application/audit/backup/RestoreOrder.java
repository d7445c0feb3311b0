package dev.gatebook.application.audit.backup;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import java.time.Instant;
import java.util.List;
import java.util.Set;

/** What remains to do after a backup has been loaded. The erasures are those made since the backup. */
public record RestoreOrder(Instant backedUpAt, boolean moved, List<Erasure> erasures) {
    /** The kinds of transient record that let someone in, and may have been used up or taken back since the backup. Only a move keeps them. */
    public static final Set<String> PROOFS = Set.of(
            "arrival",
            "authorization_code",
            "challenge",
            "code_flow",
            "contact_code",
            "device_code",
            "journey",
            "link",
            "login_acceptance",
            "login_challenge",
            "magic_link",
            "pending_factor",
            "pushed_request",
            "trusted_devices",
            "user_code");

    public record Erasure(TenantId tenant, UserId user) {}
}
