package dev.gatebook.domain.controlplane.organization;

import dev.gatebook.domain.directory.invitation.InvitationId;
import dev.gatebook.domain.directory.invitation.OpenInvitations;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.EntryData;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.StoredAs;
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
            @StoredAs("organization_id") OrganizationId organizationId,
            @StoredAs("name") String name,
            @StoredAs("owner_id") UserId ownerId,
            @StoredAs("plan") @Nullable Plan plan)
            implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name).and("owner_id", ownerId).and("plan", plan);
        }
    }

    @Stored("org.updated")
    record Updated(
            @StoredAs("organization_id") OrganizationId organizationId,
            @StoredAs("name") String name,
            @StoredAs("plan") @Nullable Plan plan)
            implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("name", name).and("plan", plan);
        }
    }

    @Stored("org.member_accepted")
    record MemberAccepted(
            @StoredAs("organization_id") OrganizationId organizationId,
            @StoredAs("member_id") UserId memberId,
            @StoredAs("role") OrganizationRole role,
            @StoredAs("invitation_id") InvitationId invitationId)
            implements OrganizationEvent, OpenInvitations.Closing {
        @Override
        public EntryData data() {
            return EntryData.of("member_id", memberId).and("role", role).and("invitation_id", invitationId);
        }
    }

    @Stored("org.member_role_changed")
    record RoleChanged(
            @StoredAs("organization_id") OrganizationId organizationId,
            @StoredAs("member_id") UserId memberId,
            @StoredAs("from") OrganizationRole from,
            @StoredAs("to") OrganizationRole to)
            implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("member_id", memberId).and("from", from).and("to", to);
        }
    }

    @Stored("org.member_removed")
    record MemberLeft(
            @StoredAs("organization_id") OrganizationId organizationId,
            @StoredAs("member_id") UserId memberId,
            @StoredAs("reason") Personal<String> reason)
            implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("member_id", memberId)
                    .and("reason", reason.shown(text -> text.isEmpty() ? null : text));
        }
    }

    /** The former owner stays as an admin. */
    @Stored("org.ownership_transferred")
    record OwnershipTransferred(
            @StoredAs("organization_id") OrganizationId organizationId,
            @StoredAs("from") UserId from,
            @StoredAs("to") UserId to)
            implements OrganizationEvent {
        @Override
        public EntryData data() {
            return EntryData.of("from_member_id", from).and("to_member_id", to);
        }
    }
}
