package dev.gatebook.rest.inbound.oauth.authorization;

import dev.gatebook.application.oauth.token.GrantedApplications;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/me/applications")
class GrantsController {

    private final GrantedApplications granted;

    GrantsController(GrantedApplications granted) {
        this.granted = granted;
    }

    @RequiresScope("me:read")
    @GetMapping
    Mono<Many<GrantedApplications.GrantedApplication>> listGrantedApplications(RequestContext context) {
        return granted.list(context).map(Many::whole);
    }

    @RequiresScope("me:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeGrantedApplication(RequestContext context, @PathVariable ApplicationId id) {
        return granted.revoke(context, id);
    }
}
