package dev.gatebook.rest.inbound.authentication.federation;

import dev.gatebook.application.authentication.federation.LinkedIdentities;
import dev.gatebook.application.directory.user.Identities;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.id.ConnectionId;
import dev.gatebook.domain.shared.id.UserId;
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
@RequestMapping("/api/v1")
class IdentitiesController {
    private final LinkedIdentities identities;

    IdentitiesController(LinkedIdentities identities) {
        this.identities = identities;
    }

    @RequiresScope("users:read")
    @GetMapping("/users/{id}/identities")
    Mono<Many<Identities.IdentityView>> listIdentities(RequestContext context, @PathVariable UserId id) {
        return identities.list(context, id).map(Many::whole);
    }

    @RequiresScope("users:write")
    @DeleteMapping("/users/{id}/identities/{connection}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> unlinkIdentity(RequestContext context, @PathVariable UserId id, @PathVariable ConnectionId connection) {
        return identities.unlink(context, id, connection);
    }

    @RequiresScope("me:read")
    @GetMapping("/me/identities")
    Mono<Many<Identities.IdentityView>> listOwnIdentities(RequestContext context) {
        return listIdentities(context, context.caller().requireUser().userId());
    }

    @RequiresScope("me:write")
    @DeleteMapping("/me/identities/{connection}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> unlinkOwnIdentity(RequestContext context, @PathVariable ConnectionId connection) {
        return identities.unlink(context, context.caller().requireUser().userId(), connection);
    }
}
