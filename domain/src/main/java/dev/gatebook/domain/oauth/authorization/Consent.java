package dev.gatebook.domain.oauth.authorization;

import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Collection;
import java.util.List;

/** The scopes that a user has allowed one application. They add up, and are taken back together. */
public record Consent(UserId user, ApplicationId application, List<Scope> scopes) {
    public boolean covers(Collection<Scope> asked) {
        return scopes.containsAll(asked);
    }

    /** What the application may have of the scopes that the user holds. */
    public List<Scope> within(Collection<Scope> held) {
        return scopes.stream().filter(held::contains).toList();
    }

    /** Each answer is recorded, whatever was allowed before. */
    public static ConsentGranted grant(UserId user, ApplicationId application, List<Scope> allowed) {
        return new ConsentGranted(user, application, allowed);
    }

    public ConsentRevoked revoke() {
        if (scopes.isEmpty()) {
            throw Refusal.notFound("consent_not_found", "You have granted this application nothing.");
        }
        return new ConsentRevoked(user, application);
    }
}
