package dev.gatebook.application.directory.membership;

import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.directory.user.Users;
import dev.gatebook.application.shared.bulk.Bulk;
import dev.gatebook.application.shared.ledger.Freshness;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.group.Group;
import dev.gatebook.domain.directory.membership.Membership;
import dev.gatebook.domain.directory.role.Role;
import dev.gatebook.domain.directory.user.User;
import dev.gatebook.domain.shared.id.BundleId;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.Ulid;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Gives users a role or a group and takes it away. Doing either twice changes nothing. */
@ApplicationService
public final class Memberships {
    private static final Refusal NOTHING_TO_DO =
            Refusal.conflict("nothing_to_do", "The membership is already as asked.");

    private final Users users;
    private final Ledger ledger;
    private final Bundles bundles;

    public Memberships(Ledger ledger, Bundles bundles, Users users) {
        this.users = users;
        this.ledger = ledger;
        this.bundles = bundles;
    }

    /** Answers whether the user is new to it. */
    public Mono<Boolean> add(RequestContext context, BundleId id, UserId user) {
        context.request().report().concernedPerson().set(Owner.user(user));
        return toHandOut(context, id).flatMap(bundle -> add(context, bundle, user));
    }

    /** Answers whether the user was in it. */
    public Mono<Boolean> remove(RequestContext context, BundleId id, UserId user) {
        return read(context, id).flatMap(bundle -> remove(context, bundle, user));
    }

    public Mono<List<Bulk.Result>> addAll(RequestContext context, BundleId id, @Nullable List<String> ids) {
        return toHandOut(context, id)
                .flatMap(bundle -> Bulk.each(
                        "user_ids",
                        ids,
                        user -> add(context, bundle, new UserId(user))
                                .map(added -> added ? Bulk.SUCCEEDED : "already_member")));
    }

    public Mono<List<Bulk.Result>> removeAll(RequestContext context, BundleId id, @Nullable List<String> ids) {
        return read(context, id)
                .flatMap(bundle -> Bulk.each(
                        "user_ids",
                        ids,
                        user -> remove(context, bundle, new UserId(user))
                                .map(removed -> removed ? Bulk.SUCCEEDED : "not_member")));
    }

    public Mono<Page<Member>> list(RequestContext context, BundleId id, PageRequest page) {
        return read(context, id).then(bundles.members(context.tenantId(), id, page));
    }

    private Mono<Bundle> toHandOut(RequestContext context, BundleId id) {
        return read(context, id).doOnNext(bundle -> context.caller().authority().requireMayHandOut(bundle.scopes()));
    }

    /** Past the cache, since a scope that another node has just added must count. */
    private Mono<Bundle> read(RequestContext context, BundleId id) {
        return bundles.find(context.tenantId(), id)
                .contextWrite(Freshness.uncached())
                .switchIfEmpty(Mono.error(notFound(id)));
    }

    private Mono<Boolean> add(RequestContext context, Bundle bundle, UserId user) {
        return change(
                context,
                bundle,
                user,
                membership -> membership.add(context.caller().actor()));
    }

    private Mono<Boolean> remove(RequestContext context, Bundle bundle, UserId user) {
        return change(context, bundle, user, Membership::remove);
    }

    private Mono<Boolean> change(
            RequestContext context, Bundle bundle, UserId user, Function<Membership, Optional<DomainEvent>> decision) {
        if (!Ulid.isId(UserId.PREFIX, user.value())) {
            return Mono.error(User.NOT_FOUND);
        }
        return users.require(context.tenantId(), user)
                .contextWrite(Freshness.uncached())
                .map(account -> bundle.membershipOf(user, account.bundles()))
                .flatMap(membership -> Mono.justOrEmpty(decision.apply(membership))
                        .flatMap(event -> commit(context, membership, event)))
                .defaultIfEmpty(false);
    }

    /** A parallel request may have made the same change since the membership was read. */
    private Mono<Boolean> commit(RequestContext context, Membership before, DomainEvent event) {
        return ledger.run(context.origin(), transaction -> {
                    transaction.require(new BundlePrecondition.Exists(before.bundle()), notFound(before.bundle()));
                    transaction.require(new UserPrecondition.Exists(before.user()), User.NOT_FOUND);
                    transaction.require(BundlePrecondition.unchanged(before), NOTHING_TO_DO);
                    transaction.record(event);
                })
                .thenReturn(true)
                .onErrorReturn(NOTHING_TO_DO::equals, false);
    }

    private static Refusal notFound(BundleId id) {
        return id instanceof GroupId ? Group.NOT_FOUND : Role.NOT_FOUND;
    }
}
