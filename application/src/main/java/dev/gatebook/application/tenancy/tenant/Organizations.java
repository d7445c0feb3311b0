package dev.gatebook.application.tenancy.tenant;

import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** Reads organizations and their members. Nothing here is cached. */
public interface Organizations {
    /** The plan is the one that its new tenants get. */
    record OrganizationView(
            OrganizationId id,
            String name,
            UserId ownerId,
            @Nullable Plan plan,
            Instant createdAt) {}

    record OrganizationMember(
            UserId id, @Nullable Email email, @Nullable String name, OrganizationRole role, Instant joinedAt) {}

    Mono<OrganizationView> find(OrganizationId id);

    /** Those of one member, or all. */
    Mono<Page<OrganizationView>> list(@Nullable UserId member, PageRequest page);

    Mono<OrganizationMember> member(OrganizationId organization, UserId user);

    Mono<Page<OrganizationMember>> members(OrganizationId organization, PageRequest page);

    /** Those whose chain has a key of one of these identifiers. */
    Mono<List<OrganizationId>> knowing(List<Owner> identifiers);

    /** The oldest account of an operator. */
    Mono<UserId> firstOperator();

    default Flux<OrganizationId> all(@Nullable UserId member) {
        return PageRequest.all(page -> list(member, page), found -> found.id().value())
                .map(OrganizationView::id);
    }
}
