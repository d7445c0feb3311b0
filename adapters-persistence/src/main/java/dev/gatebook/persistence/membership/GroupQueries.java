package dev.gatebook.persistence.membership;

import dev.gatebook.application.group.GroupRecord;
import dev.gatebook.application.group.Groups;
import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.group.GroupDefinition;
import dev.gatebook.domain.shared.GroupId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.persistence.database.Columns;
import dev.gatebook.persistence.database.Reads;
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
