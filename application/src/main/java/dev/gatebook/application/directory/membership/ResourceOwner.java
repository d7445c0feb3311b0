package dev.gatebook.application.directory.membership;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import java.util.Collection;
import java.util.Map;

/** The user behind a grant, the scopes that they hold now, and the claims of their acting role. */
public record ResourceOwner(Account account, Collection<Scope> held, Map<String, Object> claims) {
    public ResourceOwner(Account account, Collection<Scope> held) {
        this(account, held, Map.of());
    }

    /** For a sign-in that asks for no more than every user holds. */
    public static ResourceOwner plain(Account account) {
        return new ResourceOwner(account, BuiltInScopes.HELD_BY_EVERY_USER);
    }
}
