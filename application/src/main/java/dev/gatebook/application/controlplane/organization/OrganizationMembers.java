package dev.gatebook.application.controlplane.organization;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.directory.user.UserPrecondition;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.LedgerTransaction;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.tenant.Organizations;
import dev.gatebook.application.tenancy.tenant.Organizations.OrganizationMember;
import dev.gatebook.domain.controlplane.organization.MemberCommands;
import dev.gatebook.domain.controlplane.organization.Organization;
import dev.gatebook.domain.shared.id.OrganizationId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.tenant.OrganizationRole;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** The aggregate checks the caller's role, so a demotion and a deed cannot cross. */
@ApplicationService
public final class OrganizationMembers {
    private static final Refusal NO_HEIR =
            Refusal.conflict("member_disabled", "The new owner's account must be active.");

    private final Ledger ledger;
    private final Organizations organizations;
    private final OrganizationAccess access;

    public OrganizationMembers(Ledger ledger, Organizations organizations, OrganizationAccess access) {
        this.ledger = ledger;
        this.organizations = organizations;
        this.access = access;
    }

    /** A role may also come as a list of one, as in other invitations. */
    public static @Nullable OrganizationRole roleIn(@Nullable String role, @Nullable List<String> roles) {
        return Input.oneRole(role, roles, OrganizationRole::parse);
    }

    public Mono<Page<OrganizationMember>> list(RequestContext context, OrganizationId id, PageRequest page) {
        return access.require(context, id, OrganizationRole.MEMBER).then(organizations.members(id, page));
    }

    public Mono<OrganizationMember> change(
            RequestContext context, OrganizationId id, UserId member, @Nullable OrganizationRole role) {
        MemberCommands.ChangeRole command = new MemberCommands.ChangeRole(
                id, member, Input.required("role", role), OrganizationAccess.memberOf(context));
        return write(context, id, transaction -> transaction.send(command))
                .then(organizations.member(id, member))
                .switchIfEmpty(Mono.error(Organization.NO_MEMBER));
    }

    public Mono<Void> remove(RequestContext context, OrganizationId id, UserId member, @Nullable String reason) {
        Personal<String> why =
                new Personal<>(Owner.staff(member), requireNonNullElse(Input.optionalLine("reason", reason, 1000), ""));
        return write(
                context,
                id,
                transaction -> transaction.send(
                        new MemberCommands.Remove(id, member, why, OrganizationAccess.memberOf(context))));
    }

    public Mono<Organizations.OrganizationView> handOver(
            RequestContext context, OrganizationId id, @Nullable UserId sent) {
        UserId heir = Input.required("member_id", sent);
        return write(context, id, transaction -> {
                    transaction.send(new MemberCommands.HandOver(id, heir, OrganizationAccess.memberOf(context)));
                    transaction.on(context.tenantId()).require(new UserPrecondition.Active(heir), NO_HEIR);
                })
                .then(organizations.find(id));
    }

    private Mono<Void> write(RequestContext context, OrganizationId id, Consumer<LedgerTransaction> work) {
        return access.require(context, id, OrganizationRole.MEMBER)
                .then(ledger.run(context.origin().on(id), work));
    }
}
