package dev.gatebook.domain.controlplane.organization;

import static java.util.Objects.requireNonNull;
import static org.axonframework.modelling.command.AggregateLifecycle.apply;

import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import dev.gatebook.domain.tenancy.tenant.Plan;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.axonframework.commandhandling.CommandHandler;
import org.axonframework.eventsourcing.EventSourcingHandler;
import org.axonframework.modelling.command.AggregateIdentifier;
import org.jspecify.annotations.Nullable;

/** An owner of tenants, and its members. Its chain also records its tenants' life cycles. */
public class Organization {
    public static final Refusal NOT_FOUND =
            Refusal.notFound("organization_not_found", "There is no such organization.");
    public static final Refusal NO_MEMBER = Refusal.notFound("member_not_found", "There is no such member.");
    public static final Refusal MEMBER_EXISTS = Refusal.conflict("member_exists", "This person is a member already.");

    @AggregateIdentifier
    @Nullable
    OrganizationId id;

    private final Map<UserId, OrganizationRole> members = new HashMap<>();
    private String name = "";
    private @Nullable Plan plan;
    private @Nullable UserId owner;

    Organization() {}

    @CommandHandler
    Organization(CreateOrganization command) {
        apply(new OrganizationEvent.Created(
                command.organizationId(), command.name(), command.ownerId(), command.plan()));
    }

    @CommandHandler
    void edit(EditOrganization command) {
        String newName = Input.line("name", command.patch().pick("name", EditOrganization.Details::name, name), 200);
        Plan newPlan = command.patch().pick("plan", EditOrganization.Details::plan, plan);
        if (!newName.equals(name) || !Objects.equals(newPlan, plan)) {
            apply(new OrganizationEvent.Updated(command.organizationId(), newName, newPlan));
        }
    }

    @CommandHandler
    void join(MemberCommands.Join command) {
        if (members.containsKey(command.member())) {
            throw MEMBER_EXISTS;
        }
        apply(new OrganizationEvent.MemberAccepted(
                command.organizationId(), command.member(), command.role(), command.invitationId()));
    }

    @CommandHandler
    void change(MemberCommands.ChangeRole command) {
        require(command.by(), OrganizationRole.ADMIN);
        OrganizationRole held = belowOwner(command.member());
        if (held != command.role()) {
            apply(new OrganizationEvent.RoleChanged(command.organizationId(), command.member(), held, command.role()));
        }
    }

    /** Anyone but the owner may leave. */
    @CommandHandler
    void remove(MemberCommands.Remove command) {
        require(command.by(), command.member().equals(command.by()) ? OrganizationRole.MEMBER : OrganizationRole.ADMIN);
        belowOwner(command.member());
        apply(new OrganizationEvent.MemberLeft(command.organizationId(), command.member(), command.reason()));
    }

    @CommandHandler
    void handOver(MemberCommands.HandOver command) {
        require(command.by(), OrganizationRole.OWNER);
        if (roleOf(command.member(), NO_MEMBER) != OrganizationRole.OWNER) {
            apply(new OrganizationEvent.OwnershipTransferred(
                    command.organizationId(), requireNonNull(owner), command.member()));
        }
    }

    private void require(@Nullable UserId member, OrganizationRole needed) {
        if (member != null) {
            roleOf(member, NOT_FOUND).require(needed);
        }
    }

    private OrganizationRole belowOwner(UserId member) {
        if (member.equals(owner)) {
            throw Refusal.conflict(
                    "owner_required", "The owner of the organization " + name + " must hand it over first.");
        }
        return roleOf(member, NO_MEMBER);
    }

    private OrganizationRole roleOf(UserId member, Refusal otherwise) {
        return Optional.ofNullable(members.get(member)).orElseThrow(() -> otherwise);
    }

    @EventSourcingHandler
    void on(OrganizationEvent.Created event) {
        id = event.organizationId();
        name = event.name();
        plan = event.plan();
        owner = event.ownerId();
        members.put(event.ownerId(), OrganizationRole.OWNER);
    }

    @EventSourcingHandler
    void on(OrganizationEvent.Updated event) {
        name = event.name();
        plan = event.plan();
    }

    @EventSourcingHandler
    void on(OrganizationEvent.MemberAccepted event) {
        members.put(event.memberId(), event.role());
    }

    @EventSourcingHandler
    void on(OrganizationEvent.RoleChanged event) {
        members.put(event.memberId(), event.to());
    }

    @EventSourcingHandler
    void on(OrganizationEvent.MemberLeft event) {
        members.remove(event.memberId());
    }

    @EventSourcingHandler
    void on(OrganizationEvent.OwnershipTransferred event) {
        owner = event.to();
        members.put(event.from(), OrganizationRole.ADMIN);
        members.put(event.to(), OrganizationRole.OWNER);
    }
}
