package dev.gatebook.rest.inbound.directory.group;

import dev.gatebook.application.directory.group.GroupAdministration;
import dev.gatebook.application.directory.group.GroupView;
import dev.gatebook.application.directory.membership.Bundles;
import dev.gatebook.application.directory.membership.Member;
import dev.gatebook.application.directory.membership.Memberships;
import dev.gatebook.application.shared.bulk.Bulk;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.PastReads;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.group.GroupForm;
import dev.gatebook.domain.shared.id.GroupId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.ledger.Subject;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/groups")
class GroupsController {
    private static final Pattern IDS = PageRequest.idsWith(GroupId.PREFIX);

    record NewMember(@Nullable UserId userId) {}

    record UserIds(@Nullable List<String> userIds) {}

    /** The code says that the user was a member already. */
    record Added(Member data, @Nullable String code) {}

    private final GroupAdministration administration;
    private final Memberships memberships;
    private final Bundles bundles;
    private final PastReads past;

    GroupsController(GroupAdministration administration, Memberships memberships, Bundles bundles, PastReads past) {
        this.past = past;
        this.administration = administration;
        this.memberships = memberships;
        this.bundles = bundles;
    }

    @RequiresScope("groups:read")
    @GetMapping
    Mono<Many<GroupView>> listGroups(
            RequestContext context,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit,
            @RequestParam("q") @Nullable String text,
            @RequestParam("has_user") @Nullable UserId member) {
        return administration
                .list(context, Input.optionalLine("q", text, 256), member, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("groups:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<GroupView>> createGroup(RequestContext context, @RequestBody GroupForm form) {
        return administration.create(context, form).map(One::new);
    }

    @RequiresScope("groups:read")
    @GetMapping("/{id}")
    Mono<One<GroupView>> readGroup(RequestContext context, @PathVariable GroupId id) {
        return administration.read(context, id).map(One::new);
    }

    @RequiresScope("groups:write")
    @PatchMapping("/{id}")
    Mono<One<GroupView>> editGroup(
            RequestContext context, @PathVariable GroupId id, @RequestBody Patch<GroupForm> patch) {
        return administration.edit(context, id, patch).map(One::new);
    }

    @RequiresScope("groups:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteGroup(RequestContext context, @PathVariable GroupId id) {
        return administration.delete(context, id);
    }

    @RequiresScope("groups:read")
    @GetMapping("/{id}/members")
    Mono<Many<Member>> listMembers(
            RequestContext context,
            @PathVariable GroupId id,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit,
            @RequestParam("as_of") @Nullable String asOf) {
        PageRequest page = PageRequest.parse(cursor, limit, PageRequest.USER_IDS);
        return past.read(context, asOf, Subject.of(Subject.Type.GROUP, id), () -> memberships.list(context, id, page))
                .map(Many::of);
    }

    @RequiresScope("groups:write")
    @PostMapping("/{id}/members")
    Mono<Added> addMember(RequestContext context, @PathVariable GroupId id, @RequestBody NewMember body) {
        UserId user = Input.required("user_id", body.userId());
        return memberships
                .add(context, id, user)
                .flatMap(added -> bundles.member(context.tenantId(), id, user)
                        .map(member -> new Added(member, added ? null : "user_already_member")))
                .switchIfEmpty(Mono.error(
                        () -> Refusal.conflict("member_removed", "Another request has removed the member again.")));
    }

    @RequiresScope("groups:write")
    @DeleteMapping("/{id}/members/{user}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> removeMember(RequestContext context, @PathVariable GroupId id, @PathVariable UserId user) {
        return memberships.remove(context, id, user).then();
    }

    @RequiresScope("groups:write")
    @PostMapping("/{id}/members/bulk")
    Mono<One<List<Bulk.Result>>> addMembers(
            RequestContext context, @PathVariable GroupId id, @RequestBody UserIds body) {
        return memberships.addAll(context, id, body.userIds()).map(One::new);
    }

    @RequiresScope("groups:write")
    @PostMapping("/{id}/members/bulk-remove")
    Mono<One<List<Bulk.Result>>> removeMembers(
            RequestContext context, @PathVariable GroupId id, @RequestBody UserIds body) {
        return memberships.removeAll(context, id, body.userIds()).map(One::new);
    }
}
