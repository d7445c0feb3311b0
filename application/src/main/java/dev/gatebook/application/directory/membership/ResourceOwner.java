package dev.gatebook.application.directory.membership;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import reactor.core.publisher.Mono;
import reactor.util.retry.Retry;

/** The user behind a grant, the scopes that they hold now, and the claims of their acting role. */
public record ResourceOwner(Account account, Collection<Scope> held, Map<String, Object> claims) {
    public static final Refusal OUTDATED =
            Refusal.conflict("roles_changed", "A role has just changed. Please try again.");

    private static final int MAX_REPEATS = 5;

    public ResourceOwner(Account account, Collection<Scope> held) {
        this(account, held, Map.of());
    }

    /** For a sign-in that asks for no more than every user holds. */
    public static ResourceOwner plain(Account account) {
        return new ResourceOwner(account, BuiltInScopes.HELD_BY_EVERY_USER);
    }

    /** Refuses the write with {@link #OUTDATED} if the user loses a role, a group or one of their scopes before it commits. */
    public void requireUnchanged(LedgerTransaction transaction) {
        if (!account.bundles().isEmpty()) {
            List<Scope> given = held.stream()
                    .filter(scope -> !BuiltInScopes.HELD_BY_EVERY_USER.contains(scope))
                    .toList();
            transaction.require(new BundlePrecondition.StillGive(account.id(), account.bundles(), given), OUTDATED);
        }
    }

    /** Repeats an attempt, past every cache, for as long as it is refused as {@link #OUTDATED}. It must read the owner anew. */
    public static <T> Mono<T> onCurrentRights(Supplier<Mono<T>> attempt) {
        return Mono.defer(attempt)
                .onErrorResume(
                        OUTDATED::equals,
                        outdated -> Mono.defer(attempt)
                                .contextWrite(Freshness.uncached())
                                .retryWhen(Retry.max(MAX_REPEATS)
                                        .filter(OUTDATED::equals)
                                        .onRetryExhaustedThrow((spec, last) -> last.failure())));
    }
}
