package dev.gatebook.rest.inbound.clients.client;

import dev.gatebook.application.clients.client.ApplicationView;
import dev.gatebook.application.clients.client.SamlCertificates;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.rest.inbound.shared.envelope.One;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/applications/{id}/saml/certificates")
class SamlCertificatesController {
    record Overlap(@Nullable Integer overlapS) {}

    record Emergency(@Nullable String reason) {}

    private final SamlCertificates certificates;

    SamlCertificatesController(SamlCertificates certificates) {
        this.certificates = certificates;
    }

    @RequiresScope("applications:write")
    @PostMapping("/rotate")
    Mono<One<ApplicationView>> rotateCertificate(
            RequestContext context,
            @PathVariable ApplicationId id,
            @RequestBody(required = false) @Nullable Overlap body) {
        return certificates
                .rotate(context, id, body == null ? null : body.overlapS())
                .map(One::new);
    }

    @RequiresScope("applications:write")
    @PostMapping("/finalize")
    Mono<One<ApplicationView>> finalizeCertificate(RequestContext context, @PathVariable ApplicationId id) {
        return certificates.finish(context, id).map(One::new);
    }

    @RequiresScope("applications:write")
    @PostMapping("/revoke")
    Mono<One<ApplicationView>> revokeCertificate(
            RequestContext context,
            @PathVariable ApplicationId id,
            @RequestBody(required = false) @Nullable Emergency body) {
        return certificates
                .revoke(context, id, body == null ? null : body.reason())
                .map(One::new);
    }
}
