package dev.gatebook.domain.token;

import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.session.Authentication;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.SessionId;
import dev.gatebook.domain.shared.Surface;
import dev.gatebook.domain.shared.UserId;
import java.util.List;

/** What a user let an application do. It is fixed when a family is born. */
public record Grant(
        UserId userId,
        SessionId sessionId,
        ApplicationId applicationId,
        Surface surface,
        List<Scope> scopes,
        Authentication authentication) {
    /** An offline family outlives a sign-out and the session's time limits. */
    public boolean outlivesSession() {
        return surface != Surface.OAUTH || scopes.contains(Scope.OFFLINE_ACCESS);
    }

    /** RFC 6749, section 6: a refresh may ask for less than the grant, never more. */
    public List<Scope> narrowedTo(List<Scope> requested) {
        if (!scopes.containsAll(requested)) {
            throw Refusal.malformed("invalid_scope", "The scope goes beyond what was first granted.");
        }
        return requested.isEmpty() ? scopes : requested;
    }
}
