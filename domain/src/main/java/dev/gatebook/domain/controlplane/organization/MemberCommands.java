package dev.gatebook.domain.controlplane.organization;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Command;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import org.axonframework.modelling.command.TargetAggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** Changes of an organization's members. Each names the member who asks, or nobody for the operator. */
public final class MemberCommands {
    private MemberCommands() {}

    public record Join(
            @TargetAggregateIdentifier OrganizationId organizationId,
            UserId member,
            OrganizationRole role,
            InvitationId invitationId)
            implements Command {}

    public record ChangeRole(
            @TargetAggregateIdentifier OrganizationId organizationId,
            UserId member,
            OrganizationRole role,
            @Nullable UserId by)
            implements Command {}

    public record Remove(
            @TargetAggregateIdentifier OrganizationId organizationId,
            UserId member,
            Personal<String> reason,
            @Nullable UserId by)
            implements Command {}

    public record HandOver(
            @TargetAggregateIdentifier OrganizationId organizationId,
            UserId member,
            @Nullable UserId by) implements Command {}
}
