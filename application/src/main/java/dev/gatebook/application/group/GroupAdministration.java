package dev.gatebook.application.group;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.ledger.Guard;
import dev.gatebook.application.ledger.Ledger;
import dev.gatebook.application.membership.Bundles;
import dev.gatebook.application.scope.ScopeCatalog;
import dev.gatebook.application.shared.Mint;
import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.group.CreateGroup;
import dev.gatebook.domain.group.DeleteGroup;
import dev.gatebook.domain.group.EditGroup;
import dev.gatebook.domain.group.Group;
import dev.gatebook.domain.group.GroupDefinition;
import dev.gatebook.domain.group.GroupForm;
import dev.gatebook.domain.shared.GroupId;
import dev.gatebook.domain.shared.Patch;
import dev.gatebook.domain.shared.Refusal;
import dev.gatebook.domain.shared.UserId;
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

    public Mono<GroupView> create(Call call, GroupForm form) {
        GroupDefinition definition = form.check();
        GroupId id = new GroupId(mint.id(GroupId.PREFIX));
        return ledger.run(call.origin(), write -> {
                    write.send(new CreateGroup(id, definition, call.caller().authority()));
                    ScopeCatalog.requireKnown(write, "scopes", definition.scopes());
                    write.require(Guard.Kind.GROUP_SLUG_FREE.of(definition::slug), SLUG_TAKEN);
                })
                .then(read(call, id));
    }

    public Mono<GroupView> read(Call call, GroupId id) {
        return require(call, id)
                .flatMap(group -> bundles.members(call.tenantId(), id, SAMPLE)
                        .map(members -> GroupView.of(group, call.caller(), members.items())));
    }

    public Mono<Page<GroupView>> list(Call call, @Nullable String text, @Nullable UserId member, PageRequest page) {
        return groups.list(call.tenantId(), text, member, page)
                .map(found -> found.map(group -> GroupView.of(group, call.caller(), null)));
    }

    public Mono<GroupView> edit(Call call, GroupId id, Patch<GroupForm> patch) {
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

    public Mono<Void> delete(Call call, GroupId id) {
        return require(call, id).then(ledger.run(call.origin(), write -> write.send(new DeleteGroup(id))));
    }

    private Mono<GroupRecord> require(Call call, GroupId id) {
        return groups.find(call.tenantId(), id).switchIfEmpty(Mono.error(Group.NOT_FOUND));
    }
}
