package dev.gatebook.rest.inbound.protection.breach;

import dev.gatebook.application.protection.breach.Breaches;
import dev.gatebook.application.protection.breach.Incidents;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.user.IncidentId;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/breach-incidents")
class IncidentsController {

    private static final Pattern IDS = PageRequest.idsWith(IncidentId.PREFIX);

    private final Breaches breaches;

    IncidentsController(Breaches breaches) {
        this.breaches = breaches;
    }

    @RequiresScope("incidents:read")
    @GetMapping
    Mono<Many<Incidents.IncidentView>> listIncidents(
            RequestContext context,
            @RequestParam @Nullable String state,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return breaches.list(context, state, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("incidents:write")
    @PostMapping("/{id}/resolve")
    Mono<One<Incidents.IncidentView>> resolveIncident(RequestContext context, @PathVariable IncidentId id) {
        return breaches.resolve(context, id).map(One::new);
    }
}
