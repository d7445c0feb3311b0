package dev.gatebook.domain.oauth.token;

import dev.gatebook.domain.authentication.surface.SurfacePolicy;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.access.Thumbprint;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.SessionId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.ActingRole;
import dev.gatebook.domain.shared.identity.Authentication;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.shared.value.Surface;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a user let an application do. It is fixed when a family starts. Each token carries those of its scopes that
 * the user holds at the time. With a key, every use needs a DPoP proof by that key.
 */
public record Grant(
        @StoredAs("user_id") UserId userId,
        @StoredAs("session_id") SessionId sessionId,
        @StoredAs("application_id") ApplicationId applicationId,
        @StoredAs("surface") Surface surface,
        @StoredAs("scopes") List<Scope> scopes,
        @StoredAs("resources") List<String> resources,
        @StoredAs("authentication") Authentication authentication,
        @StoredAs("key") @Nullable Thumbprint key,
        @StoredAs("persona") @Nullable ActingRole actingRole) {

    /** An offline family outlives a sign-out and the session's time limits. */
    public boolean outlivesSession(SurfacePolicy policy) {
        return isRefreshable(policy) && !isBound();
    }

    public boolean isRefreshable(SurfacePolicy policy) {
        requireOwn(policy);
        return !policy.refreshNeedsOfflineAccess() || scopes.contains(Scope.OFFLINE_ACCESS);
    }

    public boolean keepsOneToken(SurfacePolicy policy) {
        requireOwn(policy);
        return policy.keepsRefreshToken()
                || (actingRole != null && policy.rolesThatKeepRefreshToken().contains(actingRole.kind()));
    }

    public boolean isBound() {
        return actingRole != null && actingRole.isBound();
    }

    /** RFC 6749, section 6: a refresh may ask for less than the grant, never more. */
    public List<Scope> narrowedTo(List<Scope> requested) {
        if (!scopes.containsAll(requested)) {
            throw Refusal.malformed("invalid_scope", "The scope goes beyond what was first granted.");
        }
        return requested.isEmpty() ? scopes : requested;
    }

    /** RFC 8707, section 2.2: a grant that names resources gives tokens for those alone. */
    public List<String> resourcesFor(List<String> requested) {
        if (!resources.isEmpty() && !resources.containsAll(requested)) {
            throw Refusal.malformed("invalid_target", "A resource goes beyond what was first granted.");
        }
        return requested.isEmpty() ? resources : requested;
    }

    /** The grant as held by whoever proved this key. */
    public Grant heldWith(@Nullable Thumbprint proven) {
        if (key != null && !key.equals(proven)) {
            throw Refusal.malformed("invalid_grant", "This grant needs a DPoP proof by the key that it is bound to.");
        }
        return new Grant(
                userId, sessionId, applicationId, surface, scopes, resources, authentication, proven, actingRole);
    }

    /** A token may be shown on another surface than its own, whose policy must not lengthen its life. */
    private void requireOwn(SurfacePolicy policy) {
        if (policy.surface() != surface) {
            throw new IllegalArgumentException("The policy is not that of the grant's surface.");
        }
    }
}
