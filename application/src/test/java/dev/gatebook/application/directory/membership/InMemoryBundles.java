package dev.gatebook.application.directory.membership;

import dev.gatebook.application.shared.ledger.InMemoryLedger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.group.GroupCreated;
import dev.gatebook.domain.directory.group.GroupDeleted;
import dev.gatebook.domain.directory.group.GroupUpdated;
import dev.gatebook.domain.directory.group.MemberAdded;
import dev.gatebook.domain.directory.group.MemberRemoved;
import dev.gatebook.domain.directory.role.RoleAssigned;
import dev.gatebook.domain.directory.role.RoleCreated;
import dev.gatebook.domain.directory.role.RoleDeleted;
import dev.gatebook.domain.directory.role.RoleRemoved;
import dev.gatebook.domain.directory.role.RoleUpdated;
import dev.gatebook.domain.directory.user.UserDeleted;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import reactor.core.publisher.Mono;

/** Roles and groups, folded from the events on each read, and what their preconditions mean. */
public final class InMemoryBundles implements Bundles {
    private record Held(BundleId bundle, UserId user) {}

    private final InMemoryLedger ledger;

    public InMemoryBundles(InMemoryLedger ledger) {
        this.ledger = ledger;
        ledger.define(
                BundlePrecondition.Exists.class,
                (chain, wanted) -> bundles(chain).containsKey(wanted.bundle()));
        ledger.define(
                BundlePrecondition.HasMember.class,
                (chain, wanted) -> of(chain, wanted.user()).contains(wanted.bundle()));
        ledger.define(
                BundlePrecondition.LacksMember.class,
                (chain, wanted) -> !of(chain, wanted.user()).contains(wanted.bundle()));
        ledger.define(
                BundlePrecondition.StillGive.class,
                (chain, wanted) -> of(chain, wanted.user()).containsAll(wanted.bundles())
                        && wanted.bundles().stream()
                                .flatMap(id -> bundles(chain).get(id).scopes().stream())
                                .toList()
                                .containsAll(wanted.scopes()));
        ledger.define(
                BundlePrecondition.RoleNameFree.class, (chain, wanted) -> isFree(chain, RoleId.class, wanted.name()));
        ledger.define(
                BundlePrecondition.GroupSlugFree.class, (chain, wanted) -> isFree(chain, GroupId.class, wanted.slug()));
    }

    public List<BundleId> of(ChainId chain, UserId user) {
        Set<Held> held = new LinkedHashSet<>();
        for (DomainEvent any : ledger.events(chain, DomainEvent.class)) {
            if (any instanceof RoleAssigned event) {
                held.add(new Held(event.roleId(), event.userId()));
            } else if (any instanceof RoleRemoved event) {
                held.remove(new Held(event.roleId(), event.userId()));
            } else if (any instanceof MemberAdded event) {
                held.add(new Held(event.groupId(), event.userId()));
            } else if (any instanceof MemberRemoved event) {
                held.remove(new Held(event.groupId(), event.userId()));
            } else if (any instanceof UserDeleted event) {
                held.removeIf(one -> one.user().equals(event.userId()));
            }
        }
        return held.stream()
                .filter(one -> one.user().equals(user))
                .map(Held::bundle)
                .filter(bundles(chain)::containsKey)
                .toList();
    }

    @Override
    public Mono<Bundle> find(TenantId tenant, BundleId id) {
        return Mono.fromSupplier(() -> bundles(tenant).get(id));
    }

    @Override
    public Mono<Member> member(TenantId tenant, BundleId id, UserId user) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    @Override
    public Mono<Page<Member>> members(TenantId tenant, BundleId id, PageRequest page) {
        throw new UnsupportedOperationException("Only PostgreSQL answers this query");
    }

    private boolean isFree(ChainId chain, Class<? extends BundleId> kind, String name) {
        return bundles(chain).values().stream()
                .noneMatch(bundle -> kind.isInstance(bundle.id())
                        && bundle.handle().toLowerCase(Locale.ROOT).equals(name));
    }

    private Map<BundleId, Bundle> bundles(ChainId chain) {
        Map<BundleId, Bundle> bundles = new HashMap<>();
        Consumer<Bundle> put = bundle -> bundles.put(bundle.id(), bundle);
        for (DomainEvent any : ledger.events(chain, DomainEvent.class)) {
            if (any instanceof RoleCreated event) {
                put.accept(new Bundle(
                        event.roleId(),
                        event.definition().name(),
                        event.definition().scopes()));
            } else if (any instanceof RoleUpdated event) {
                put.accept(new Bundle(
                        event.roleId(), event.after().name(), event.after().scopes()));
            } else if (any instanceof RoleDeleted event) {
                bundles.remove(event.roleId());
            } else if (any instanceof GroupCreated event) {
                put.accept(new Bundle(
                        event.groupId(),
                        event.definition().slug(),
                        event.definition().scopes()));
            } else if (any instanceof GroupUpdated event) {
                put.accept(new Bundle(
                        event.groupId(), event.after().slug(), event.after().scopes()));
            } else if (any instanceof GroupDeleted event) {
                bundles.remove(event.groupId());
            }
        }
        return bundles;
    }
}
