package dev.gatebook.application.directory.group;

import dev.gatebook.application.directory.membership.Bundles;
import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.shared.id.Mint;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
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

public final class GroupAdministration {
    private static final Refusal SLUG_TAKEN =
            new Refusal(Refusal.Kind.CONFLICT, "slug_unavailable", "Another group has this slug.", "slug");
    private static final PageRequest SAMPLE = new PageRequest(null, 50);

    private final Ledger ledger;
    private final Groups groups;
    private final Bundles bundles;
    private final Mint mint;

    public GroupAdministration(Ledger ledger, Groups groups, Bundles bundles, Mint mint) {
        this.ledger = ledger;
        this.groups = groups;
        this.bundles = bundles;
        this.mint = mint;
    }

    public Mono<GroupView> create(RequestContext call, GroupForm form) {
        GroupDefinition definition = form.check();
        GroupId id = new GroupId(mint.id(GroupId.PREFIX));
        return ledger.run(call.origin(), write -> {
                    write.send(new CreateGroup(id, definition, call.caller().authority()));
                    ScopeCatalog.requireKnown(write, "scopes", definition.scopes());
                    write.require(Precondition.Kind.GROUP_SLUG_FREE.of(definition::slug), SLUG_TAKEN);
                })
                .then(read(call, id));
    }

    public Mono<GroupView> read(RequestContext call, GroupId id) {
        return require(call, id)
                .flatMap(group -> bundles.members(call.tenantId(), id, SAMPLE)
                        .map(members -> GroupView.of(group, call.caller(), members.items())));
    }

    public Mono<Page<GroupView>> list(
            RequestContext call, @Nullable String text, @Nullable UserId member, PageRequest page) {
        return groups.list(call.tenantId(), text, member, page)
                .map(found -> found.map(group -> GroupView.of(group, call.caller(), null)));
    }

    public Mono<GroupView> edit(RequestContext call, GroupId id, Patch<GroupForm> patch) {
        return require(call, id)
                .then(ledger.run(
                        call.origin(),
                        write -> ScopeCatalog.requireKnown(
                                write,
                                "scopes",
                                write.decide(new EditGroup(
                                                id, patch, call.caller().authority()))
                                        .scopes())))
                .then(read(call, id));
    }

    public Mono<Void> delete(RequestContext call, GroupId id) {
        return require(call, id).then(ledger.run(call.origin(), write -> write.send(new DeleteGroup(id))));
    }

    private Mono<GroupRecord> require(RequestContext call, GroupId id) {
        return groups.find(call.tenantId(), id).switchIfEmpty(Mono.error(Group.NOT_FOUND));
    }
}
