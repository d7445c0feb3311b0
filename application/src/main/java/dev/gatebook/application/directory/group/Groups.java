package dev.gatebook.application.directory.group;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads groups. */
public interface Groups {
    Mono<GroupRecord> find(TenantId tenant, GroupId id);

    Mono<Page<GroupRecord>> list(TenantId tenant, @Nullable String text, @Nullable UserId member, PageRequest page);
}
