package dev.gatebook.rest.inbound.directory.scope;

import dev.gatebook.application.directory.scope.ScopeCatalog;
import dev.gatebook.application.directory.scope.ScopeView;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.scope.ScopeForm;
import dev.gatebook.domain.shared.access.Scope;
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
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

/** The catalogue belongs with roles, and whoever configures applications or groups picks from it. */
@RestController
@RequestMapping("/api/v1/scopes")
class ScopesController {
    private static final Pattern NAMES = Pattern.compile("[!-~]{1,128}");

    private final ScopeCatalog catalog;

    ScopesController(ScopeCatalog catalog) {
        this.catalog = catalog;
    }

    @RequiresScope({"roles:read", "applications:read", "groups:read"})
    @GetMapping
    Mono<Many<ScopeView>> listScopes(
            RequestContext context,
            @RequestParam @Nullable String cursor,
            @RequestParam(defaultValue = "250") int limit) {
        return catalog.list(context.tenantId(), PageRequest.parse(cursor, limit, NAMES))
                .map(Many::of);
    }

    @RequiresScope("roles:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<ScopeView>> defineScope(RequestContext context, @RequestBody ScopeForm form) {
        return catalog.define(context, form).map(One::new);
    }

    @RequiresScope({"roles:read", "applications:read", "groups:read"})
    @GetMapping("/{name}")
    Mono<One<ScopeView>> readScope(RequestContext context, @PathVariable String name) {
        return catalog.read(context.tenantId(), new Scope(name)).map(One::new);
    }

    @RequiresScope("roles:write")
    @PatchMapping("/{name}")
    Mono<One<ScopeView>> editScope(
            RequestContext context, @PathVariable String name, @RequestBody Patch<ScopeForm> patch) {
        return catalog.edit(context, new Scope(name), patch).map(One::new);
    }

    @RequiresScope("roles:write")
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteScope(RequestContext context, @PathVariable String name) {
        return catalog.delete(context, new Scope(name));
    }
}
