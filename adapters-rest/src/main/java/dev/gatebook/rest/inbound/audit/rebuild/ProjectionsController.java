package dev.gatebook.rest.inbound.audit.rebuild;

import dev.gatebook.application.audit.rebuild.Rebuilds;
import dev.gatebook.application.tenancy.access.OperatorOnly;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/operator/projections")
class ProjectionsController {
    private final Rebuilds rebuilds;

    ProjectionsController(Rebuilds rebuilds) {
        this.rebuilds = rebuilds;
    }

    @OperatorOnly
    @GetMapping
    Mono<One<List<Rebuilds.Status>>> listProjections(RequestContext context) {
        return rebuilds.status(context).map(One::new);
    }

    @OperatorOnly
    @PostMapping("/rebuild")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Mono<One<List<Rebuilds.Status>>> rebuildProjections(RequestContext context, @RequestBody Rebuilds.Form form) {
        return rebuilds.start(context, form).map(One::new);
    }
}
