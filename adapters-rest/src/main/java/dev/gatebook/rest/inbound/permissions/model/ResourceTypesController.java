package dev.gatebook.rest.inbound.permissions.model;

import dev.gatebook.application.permissions.model.TypeAdministration;
import dev.gatebook.application.permissions.model.TypeView;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.permissions.model.TypeForm;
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
@RequestMapping("/api/v1/resource-types")
class ResourceTypesController {
    private final TypeAdministration types;

    ResourceTypesController(TypeAdministration types) {
        this.types = types;
    }

    @RequiresScope("resources:read")
    @GetMapping
    Mono<Many<TypeView>> listResourceTypes(
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return types.list(context.tenantId(), cursor, limit).map(Many::of);
    }

    @RequiresScope("resources:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<TypeView>> defineResourceType(RequestContext context, @RequestBody TypeForm form) {
        return types.define(context, form).map(One::new);
    }

    @RequiresScope("resources:read")
    @GetMapping("/{name}")
    Mono<One<TypeView>> readResourceType(RequestContext context, @PathVariable String name) {
        return types.read(context.tenantId(), name).map(One::new);
    }

    @RequiresScope("resources:write")
    @PatchMapping("/{name}")
    Mono<One<TypeView>> editResourceType(
            RequestContext context, @PathVariable String name, @RequestBody Patch<TypeForm> patch) {
        return types.edit(context, name, patch).map(One::new);
    }

    @RequiresScope("resources:write")
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteResourceType(RequestContext context, @PathVariable String name) {
        return types.delete(context, name);
    }
}
