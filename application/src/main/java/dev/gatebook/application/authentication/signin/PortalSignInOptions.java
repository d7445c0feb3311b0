package dev.gatebook.application.authentication.signin;

import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.value.Fingerprint;
import dev.gatebook.domain.shared.value.StoredAs;
import org.jspecify.annotations.Nullable;

/** What a sign-in on the portal or banking surface says beside its credentials. The workplace of staff may require a factor. */
public record PortalSignInOptions(
        @StoredAs("persona") ActingRole actingRole,
        @StoredAs("needs_factor") boolean needsFactor,
        @StoredAs("device_id") @Nullable String deviceId,
        @StoredAs("trust") @Nullable Fingerprint trust) {
    public static PortalSignInOptions of(ActingRole.Kind kind) {
        return new PortalSignInOptions(ActingRole.of(kind), false, null, null);
    }
}
