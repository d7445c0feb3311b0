package dev.gatebook.rest.inbound.permissions.model;

import dev.gatebook.application.permissions.model.RelationAdministration;
import dev.gatebook.application.permissions.model.RelationView;
import dev.gatebook.application.permissions.model.ResourceAdministration;
import dev.gatebook.application.permissions.model.ResourceView;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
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
@RequestMapping("/api/v1/resources")
class ResourcesController {
    private final ResourceAdministration resources;
    private final RelationAdministration relations;

    ResourcesController(ResourceAdministration resources, RelationAdministration relations) {
        this.resources = resources;
        this.relations = relations;
    }

    @RequiresScope("resources:read")
    @GetMapping
    Mono<Many<ResourceView>> listResources(
            RequestContext context,
            @RequestParam @Nullable String type,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return resources.list(context.tenantId(), type, cursor, limit).map(Many::of);
    }

    @RequiresScope("resources:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<ResourceView>> registerResource(RequestContext context, @RequestBody ResourceAdministration.Form form) {
        return resources.register(context, form).map(One::new);
    }

    @RequiresScope("resources:read")
    @GetMapping("/{type}/{id}")
    Mono<One<ResourceView>> readResource(RequestContext context, @PathVariable String type, @PathVariable String id) {
        return resources.read(context.tenantId(), ResourceRef.parse(type, id)).map(One::new);
    }

    @RequiresScope("resources:write")
    @PatchMapping("/{type}/{id}")
    Mono<One<ResourceView>> editResource(
            RequestContext context,
            @PathVariable String type,
            @PathVariable String id,
            @RequestBody Patch<ResourceAdministration.Edit> patch) {
        return resources.edit(context, ResourceRef.parse(type, id), patch).map(One::new);
    }

    @RequiresScope("resources:write")
    @DeleteMapping("/{type}/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteResource(RequestContext context, @PathVariable String type, @PathVariable String id) {
        return resources.delete(context, ResourceRef.parse(type, id));
    }

    @RequiresScope("resources:read")
    @GetMapping("/{type}/{id}/relations")
    Mono<Many<RelationView>> listRelations(
            RequestContext context,
            @PathVariable String type,
            @PathVariable String id,
            @RequestParam @Nullable String relation,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return relations
                .list(context.tenantId(), ResourceRef.parse(type, id), relation, cursor, limit)
                .map(Many::of);
    }

    @RequiresScope("resources:write")
    @PostMapping("/{type}/{id}/relations")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<RelationView>> createRelation(
            RequestContext context, @PathVariable String type, @PathVariable String id, @RequestBody Tuple.Form form) {
        return relations.create(context, form.on(ResourceRef.parse(type, id))).map(One::new);
    }

    @RequiresScope("resources:write")
    @DeleteMapping("/{type}/{id}/relations")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteRelation(
            RequestContext context, @PathVariable String type, @PathVariable String id, @RequestBody Tuple.Form form) {
        return relations.delete(context, form.on(ResourceRef.parse(type, id)));
    }

    @RequiresScope("resources:write")
    @PostMapping("/relations/bulk")
    Mono<One<RelationAdministration.Outcome>> writeRelations(
            RequestContext context, @RequestBody RelationAdministration.Bulk bulk) {
        return relations.inBulk(context, bulk).map(One::new);
    }
}
