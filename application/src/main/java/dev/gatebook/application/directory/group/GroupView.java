package dev.gatebook.application.directory.group;

import dev.gatebook.application.directory.membership.Member;
import dev.gatebook.application.shared.ledger.AuditSummary;
import dev.gatebook.application.tenancy.access.Caller;
import dev.gatebook.domain.directory.group.GroupDefinition;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.GroupId;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A group as the API shows it. In a list it comes without members; alone, with its first fifty. */
public record GroupView(
        GroupId id,
        String slug,
        String name,
        @Nullable String description,
        List<Scope> scopes,
        @Nullable List<Member> members,
        long memberCount,
        boolean canDelete,
        AuditSummary auditSummary,
        Instant createdAt,
        Instant updatedAt) {
    static GroupView of(GroupRecord group, Caller caller, @Nullable List<Member> members) {
        GroupDefinition definition = group.definition();
        return new GroupView(
                group.id(),
                definition.slug(),
                definition.name(),
                definition.description(),
                definition.scopes(),
                members,
                group.memberCount(),
                caller.holds(new Scope("groups:write")),
                new AuditSummary(group.updatedAt()),
                group.createdAt(),
                group.updatedAt());
    }
}
