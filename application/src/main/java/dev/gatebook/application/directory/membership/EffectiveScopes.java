package dev.gatebook.application.directory.membership;

import dev.gatebook.application.directory.user.Account;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.domain.shared.access.BuiltInScopes;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.TenantId;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Tells what a user holds through roles and groups. */
@ApplicationService
public final class EffectiveScopes {
    private final Bundles bundles;

    public EffectiveScopes(Bundles bundles) {
        this.bundles = bundles;
    }

    public Mono<Collection<Scope>> scopesOf(TenantId tenant, Account account) {
        if (account.bundles().isEmpty()) {
            return Mono.just(BuiltInScopes.HELD_BY_EVERY_USER);
        }
        return bundlesOf(tenant, account)
                .<Collection<Scope>>collect(
                        () -> new HashSet<>(BuiltInScopes.HELD_BY_EVERY_USER),
                        (held, bundle) -> held.addAll(bundle.scopes()));
    }

    public Mono<List<String>> roleNames(TenantId tenant, Account account) {
        return bundlesOf(tenant, account)
                .filter(bundle -> bundle.id() instanceof RoleId)
                .map(Bundle::handle)
                .collectSortedList();
    }

    /** The names of a user's roles, and the slugs of their groups. */
    public record Names(List<String> roles, List<String> groups) {
        public static final Names NONE = new Names(List.of(), List.of());
    }

    public Mono<Names> namesOf(TenantId tenant, Account account) {
        return roleNames(tenant, account)
                .zipWith(
                        bundlesOf(tenant, account)
                                .filter(bundle -> bundle.id() instanceof GroupId)
                                .map(Bundle::handle)
                                .collectSortedList(),
                        Names::new);
    }

    /** Each group is named by its id or its slug. */
    public Mono<Boolean> isInAnyGroup(TenantId tenant, Account account, List<String> groups) {
        return bundlesOf(tenant, account)
                .any(bundle -> bundle.id() instanceof GroupId
                        && (groups.contains(bundle.id().value()) || groups.contains(bundle.handle())));
    }

    private Flux<Bundle> bundlesOf(TenantId tenant, Account account) {
        return Flux.fromIterable(account.bundles()).flatMap(id -> bundles.find(tenant, id), 4);
    }
}
