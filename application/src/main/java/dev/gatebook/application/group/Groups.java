package dev.gatebook.application.group;

import dev.gatebook.application.shared.Page;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.shared.GroupId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** Reads groups. */
public interface Groups {
    Mono<GroupRecord> find(TenantId tenant, GroupId id);

    Mono<Page<GroupRecord>> list(TenantId tenant, @Nullable String text, @Nullable UserId member, PageRequest page);
}
