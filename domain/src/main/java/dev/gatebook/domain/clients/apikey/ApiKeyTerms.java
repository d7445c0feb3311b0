package dev.gatebook.domain.clients.apikey;

import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.shared.value.StoredAs;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a key is called and what it may do. */
public record ApiKeyTerms(
        @StoredAs("name") String name,
        @StoredAs("type") ApiKeyType type,
        @StoredAs("environment") ApiKeyEnvironment environment,
        @StoredAs("scopes") List<Scope> scopes,
        @StoredAs("expires_at") @Nullable Instant expiresAt) {
    public static ApiKeyTerms lasting(String name, ApiKeyType type) {
        return new ApiKeyTerms(name, type, ApiKeyEnvironment.LIVE, scopesFor(type, null), null);
    }

    /** A secret key has every scope unless it is given fewer. A publishable one is public, so it has none. */
    public static List<Scope> scopesFor(ApiKeyType type, @Nullable List<String> names) {
        if (type == ApiKeyType.PUBLISHABLE) {
            if (names != null && !names.isEmpty() && !names.equals(List.of("*"))) {
                throw Refusal.invalid("scopes", "cannot be given to a publishable key");
            }
            return List.of();
        }
        return names == null
                ? List.of(Scope.EVERYTHING)
                : Input.each("scopes", names, 100, name -> {
                    Scope scope =
                            Scope.parse("scopes", name.equals(BuiltInScopes.AUDIT_READ_ALIAS) ? "audit:read" : name);
                    if (!BuiltInScopes.isManagement(scope) && !scope.equals(Scope.EVERYTHING)) {
                        throw Refusal.invalid(
                                "scope_unknown",
                                "scopes",
                                "names " + scope.value() + ", which is not a management scope");
                    }
                    return scope;
                });
    }

    EntryData describe() {
        return EntryData.of("name", name)
                .and("type", type)
                .and("environment", environment)
                .and("scopes", scopes)
                .and("expires_at", expiresAt);
    }
}
