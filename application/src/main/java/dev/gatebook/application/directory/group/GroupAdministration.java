package dev.gatebook.application.directory.group;

import dev.gatebook.application.directory.membership.BundlePrecondition;
import dev.gatebook.application.directory.membership.Bundles;
import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.shared.id.IdGenerator;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.directory.group.CreateGroup;
import dev.gatebook.domain.directory.group.DeleteGroup;
import dev.gatebook.domain.directory.group.EditGroup;
import dev.gatebook.domain.directory.group.Group;
import dev.gatebook.domain.directory.group.GroupDefinition;
import dev.gatebook.domain.directory.group.GroupForm;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

@ApplicationService
public final class GroupAdministration {
    private static final Refusal SLUG_TAKEN =
            new Refusal(Refusal.Kind.CONFLICT, "slug_unavailable", "Another group has this slug.", "slug");
    private static final PageRequest SAMPLE = new PageRequest(null, 50);

    private final Ledger ledger;
    private final Groups groups;
    private final Bundles bundles;
    private final IdGenerator ids;

    public GroupAdministration(Ledger ledger, Groups groups, Bundles bundles, IdGenerator ids) {
        this.ledger = ledger;
        this.groups = groups;
        this.bundles = bundles;
        this.ids = ids;
    }

    public Mono<GroupView> create(RequestContext context, GroupForm form) {
        GroupDefinition definition = form.check();
        GroupId id = new GroupId(ids.next(GroupId.PREFIX));
        return ledger.run(context.origin(), transaction -> {
                    transaction.send(
                            new CreateGroup(id, definition, context.caller().authority()));
                    ScopeCatalog.requireKnown(transaction, "scopes", definition.scopes());
                    transaction.require(new BundlePrecondition.GroupSlugFree(definition.slug()), SLUG_TAKEN);
                })
                .then(read(context, id));
    }

    public Mono<GroupView> read(RequestContext context, GroupId id) {
        return require(context, id)
                .flatMap(group -> bundles.members(context.tenantId(), id, SAMPLE)
                        .map(members -> GroupView.of(group, context.caller(), members.items())));
    }

    public Mono<Page<GroupView>> list(
            RequestContext context, @Nullable String text, @Nullable UserId member, PageRequest page) {
        return groups.list(context.tenantId(), text, member, page)
                .map(found -> found.map(group -> GroupView.of(group, context.caller(), null)));
    }

    public Mono<GroupView> edit(RequestContext context, GroupId id, Patch<GroupForm> patch) {
        return require(context, id)
                .then(ledger.run(
                        context.origin(),
                        transaction -> ScopeCatalog.requireKnown(
                                transaction,
                                "scopes",
                                transaction
                                        .decide(new EditGroup(
                                                id, patch, context.caller().authority()))
                                        .scopes())))
                .then(read(context, id));
    }

    public Mono<Void> delete(RequestContext context, GroupId id) {
        return require(context, id)
                .then(ledger.run(context.origin(), transaction -> transaction.send(new DeleteGroup(id))));
    }

    private Mono<GroupRecord> require(RequestContext context, GroupId id) {
        return groups.find(context.tenantId(), id).switchIfEmpty(Mono.error(Group.NOT_FOUND));
    }
}
