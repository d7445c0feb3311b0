package dev.gatebook.rest.inbound.authentication.federation;

import dev.gatebook.application.authentication.federation.ConnectionAdministration;
import dev.gatebook.application.authentication.federation.ConnectionView;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.authentication.federation.ConnectionForm;
import dev.gatebook.domain.shared.id.ConnectionId;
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

@RestController
@RequestMapping("/api/v1/federation/connections")
class ConnectionsController {
    private static final Pattern IDS = PageRequest.idsWith(ConnectionId.PREFIX);

    private final ConnectionAdministration administration;

    ConnectionsController(ConnectionAdministration administration) {
        this.administration = administration;
    }

    @RequiresScope("federation:read")
    @GetMapping
    Mono<Many<ConnectionView>> listConnections(
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return administration
                .list(context, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("federation:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<ConnectionView>> createConnection(RequestContext context, @RequestBody ConnectionForm form) {
        return administration.create(context, form).map(One::new);
    }

    @RequiresScope("federation:read")
    @GetMapping("/{id}")
    Mono<One<ConnectionView>> readConnection(RequestContext context, @PathVariable ConnectionId id) {
        return administration.read(context, id).map(One::new);
    }

    @RequiresScope("federation:write")
    @PatchMapping("/{id}")
    Mono<One<ConnectionView>> editConnection(
            RequestContext context, @PathVariable ConnectionId id, @RequestBody Patch<ConnectionForm> patch) {
        return administration.edit(context, id, patch).map(One::new);
    }

    @RequiresScope("federation:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteConnection(RequestContext context, @PathVariable ConnectionId id) {
        return administration.delete(context, id);
    }

    @RequiresScope("federation:write")
    @PostMapping("/{id}/refresh-metadata")
    Mono<One<ConnectionView>> refreshMetadata(RequestContext context, @PathVariable ConnectionId id) {
        return administration.refresh(context, id).map(One::new);
    }
}
