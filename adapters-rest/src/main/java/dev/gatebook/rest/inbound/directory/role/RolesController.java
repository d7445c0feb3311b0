package dev.gatebook.rest.inbound.directory.role;

import dev.gatebook.application.directory.membership.Member;
import dev.gatebook.application.directory.membership.Memberships;
import dev.gatebook.application.directory.role.RoleAdministration;
import dev.gatebook.application.directory.role.RoleView;
import dev.gatebook.application.directory.role.Roles;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.role.RoleForm;
import dev.gatebook.domain.shared.id.RoleId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1")
class RolesController {
    private static final Pattern IDS = PageRequest.idsWith(RoleId.PREFIX);

    private final Roles roles;
    private final RoleAdministration administration;
    private final Memberships memberships;

    RolesController(Roles roles, RoleAdministration administration, Memberships memberships) {
        this.roles = roles;
        this.administration = administration;
        this.memberships = memberships;
    }

    @RequiresScope("roles:read")
    @GetMapping("/roles")
    Mono<Many<RoleView>> listRoles(
            RequestContext context,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit,
            @RequestParam("q") @Nullable String text,
            @RequestParam("has_user") @Nullable UserId member) {
        return roles.list(
                        context.tenantId(),
                        Input.optionalLine("q", text, 256),
                        member,
                        PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("roles:write")
    @PostMapping("/roles")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<RoleView>> createRole(RequestContext context, @RequestBody RoleForm form) {
        return administration.create(context, form).map(One::new);
    }

    @RequiresScope("roles:read")
    @GetMapping("/roles/{id}")
    Mono<One<RoleView>> readRole(RequestContext context, @PathVariable RoleId id) {
        return administration.read(context, id).map(One::new);
    }

    @RequiresScope("roles:write")
    @PatchMapping("/roles/{id}")
    Mono<One<RoleView>> editRole(RequestContext context, @PathVariable RoleId id, @RequestBody Patch<RoleForm> patch) {
        return administration.edit(context, id, patch).map(One::new);
    }

    @RequiresScope("roles:write")
    @DeleteMapping("/roles/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteRole(RequestContext context, @PathVariable RoleId id) {
        return administration.delete(context, id);
    }

    @RequiresScope("roles:read")
    @GetMapping("/roles/{id}/members")
    Mono<Many<Member>> listRoleMembers(
            RequestContext context,
            @PathVariable RoleId id,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return memberships
                .list(context, id, PageRequest.parse(cursor, limit, PageRequest.USER_IDS))
                .map(Many::of);
    }

    @RequiresScope("roles:write")
    @PutMapping("/users/{id}/roles/{role}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> assignRole(RequestContext context, @PathVariable UserId id, @PathVariable RoleId role) {
        return memberships.add(context, role, id).then();
    }

    @RequiresScope("roles:write")
    @DeleteMapping("/users/{id}/roles/{role}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> removeRole(RequestContext context, @PathVariable UserId id, @PathVariable RoleId role) {
        return memberships.remove(context, role, id).then();
    }
}
