package dev.gatebook.domain.controlplane;

import dev.gatebook.domain.controlplane.organization.MemberInvitationEvent;
import dev.gatebook.domain.controlplane.organization.Organization;
import dev.gatebook.domain.controlplane.organization.OrganizationEvent;
import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.Upcaster;
import java.util.List;

public final class ControlPlaneModel implements ContextModel {
    @Override
    public List<Class<? extends DomainEvent>> events() {
        return List.of(
                OrganizationEvent.Created.class,
                OrganizationEvent.Updated.class,
                OrganizationEvent.MemberAccepted.class,
                OrganizationEvent.RoleChanged.class,
                OrganizationEvent.MemberLeft.class,
                OrganizationEvent.OwnershipTransferred.class,
                MemberInvitationEvent.Sent.class,
                MemberInvitationEvent.Resent.class,
                MemberInvitationEvent.Revoked.class);
    }

    @Override
    public List<Class<?>> aggregates() {
        return List.of(Organization.class);
    }

    @Override
    public List<Upcaster> upcasters() {
        return List.of(
                Upcaster.addingNulls("org.member_invited", 1, "link"),
                Upcaster.addingNulls("org.invitation_resent", 1, "email", "role", "link"));
    }
}
