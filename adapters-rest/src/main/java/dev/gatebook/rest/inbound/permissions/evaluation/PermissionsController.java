package dev.gatebook.rest.inbound.permissions.evaluation;

import dev.gatebook.application.permissions.evaluation.PermissionChecks;
import dev.gatebook.application.permissions.evaluation.PermissionLists;
import dev.gatebook.application.tenancy.access.ExpressRoute;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.permissions.evaluation.SubjectChecks;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.List;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/resources")
class PermissionsController {
    private final PermissionChecks checks;
    private final PermissionLists lists;

    PermissionsController(PermissionChecks checks, PermissionLists lists) {
        this.checks = checks;
        this.lists = lists;
    }

    @RequiresScope("resources:read")
    @ExpressRoute
    @PostMapping("/check")
    Mono<One<SubjectChecks.Verdict>> checkPermission(RequestContext context, @RequestBody PermissionChecks.Check form) {
        return checks.check(context, form).map(One::new);
    }

    @RequiresScope("resources:read")
    @ExpressRoute
    @PostMapping("/check-batch")
    Mono<One<List<PermissionChecks.BatchAnswer>>> checkPermissions(
            RequestContext context, @RequestBody PermissionChecks.Batch form) {
        return checks.checkAll(context, form).map(One::new);
    }

    @RequiresScope("resources:read")
    @PostMapping("/list-resources")
    Mono<Many<ResourceRef>> listPermittedResources(
            RequestContext context, @RequestBody PermissionLists.ResourcesQuestion form) {
        return lists.resources(context.tenantId(), form).map(Many::of);
    }

    @RequiresScope("resources:read")
    @PostMapping("/list-subjects")
    Mono<Many<SubjectRef.Form>> listPermittedSubjects(
            RequestContext context, @RequestBody PermissionLists.SubjectsQuestion form) {
        return lists.subjects(context.tenantId(), form).map(Many::of);
    }
}
