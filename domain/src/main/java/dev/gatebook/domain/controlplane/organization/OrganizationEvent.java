package dev.gatebook.domain.controlplane.organization;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.tenant.Plan;
import org.jspecify.annotations.Nullable;

/** The events of an organization's own stream. Its members are users of the tenant system. */
public interface OrganizationEvent extends DomainEvent {
    OrganizationId organizationId();

    @Override
    default Subject target() {
        return Subject.of(Subject.Type.ORGANIZATION, organizationId());
    }

    @Stored("org.created")
    record Created(
            OrganizationId organizationId,
            String name,
            UserId ownerId,
            @Nullable Plan plan) implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name).and("owner_id", ownerId).and("plan", plan);
        }
    }

    @Stored("org.updated")
    record Updated(
            OrganizationId organizationId,
            String name,
            @Nullable Plan plan) implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name).and("plan", plan);
        }
    }

    @Stored("org.member_accepted")
    record MemberAccepted(
            OrganizationId organizationId, UserId memberId, OrganizationRole role, InvitationId invitationId)
            implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("member_id", memberId).and("role", role).and("invitation_id", invitationId);
        }
    }

    @Stored("org.member_role_changed")
    record RoleChanged(OrganizationId organizationId, UserId memberId, OrganizationRole from, OrganizationRole to)
            implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("member_id", memberId).and("from", from).and("to", to);
        }
    }

    @Stored("org.member_removed")
    record MemberLeft(OrganizationId organizationId, UserId memberId, Personal<String> reason)
            implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("member_id", memberId)
                    .and("reason", reason.shown(text -> text.isEmpty() ? null : text));
        }
    }

    /** The former owner stays as an admin. */
    @Stored("org.ownership_transferred")
    record OwnershipTransferred(OrganizationId organizationId, UserId from, UserId to) implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("from_member_id", from).and("to_member_id", to);
        }
    }
}
