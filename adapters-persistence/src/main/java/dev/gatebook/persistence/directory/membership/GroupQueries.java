package dev.gatebook.persistence.directory.membership;

import dev.gatebook.application.directory.group.GroupRecord;
import dev.gatebook.application.directory.group.Groups;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.directory.group.GroupDefinition;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.database.Columns;
import dev.gatebook.persistence.shared.database.Reads;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class GroupQueries implements Groups {
    private final Reads reads;

    GroupQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<GroupRecord> find(TenantId tenant, GroupId id) {
        return reads.one(BundleQueries.one(tenant, "group", id), GroupQueries::group);
    }

    @Override
    public Mono<Page<GroupRecord>> list(
            TenantId tenant, @Nullable String text, @Nullable UserId member, PageRequest page) {
        return reads.list(BundleQueries.many(tenant, "group", text, member, page), GroupQueries::group)
                .map(rows -> page.page(rows, group -> group.id().value()));
    }

    private static GroupRecord group(Columns row) {
        return new GroupRecord(
                new GroupId(row.text("id")),
                new GroupDefinition(
                        row.text("handle"),
                        row.text("name"),
                        row.optional("description", String.class),
                        Scope.split(row.text("scopes"))),
                row.get("member_count", Long.class),
                row.time("created_at"),
                row.time("updated_at"));
    }
}
