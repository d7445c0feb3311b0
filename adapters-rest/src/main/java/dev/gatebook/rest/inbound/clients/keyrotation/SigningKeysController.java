package dev.gatebook.rest.inbound.clients.keyrotation;

import dev.gatebook.application.clients.keyrotation.KeyRotation;
import dev.gatebook.application.shared.paging.Page;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/signing-keys")
class SigningKeysController {
    private final KeyRotation rotation;

    SigningKeysController(KeyRotation rotation) {
        this.rotation = rotation;
    }

    @RequiresScope("settings:read")
    @GetMapping
    Many<KeyRotation.KeyView> listSigningKeys(RequestContext context) {
        return Many.of(new Page<>(rotation.list(context), null, KeyRotation.MAX_KEYS));
    }

    @RequiresScope("settings:write")
    @PostMapping("/rotate")
    Mono<One<KeyRotation.KeyView>> rotateSigningKey(
            RequestContext context, @RequestBody(required = false) KeyRotation.@Nullable Terms terms) {
        return rotation.rotate(context, terms == null ? new KeyRotation.Terms(null, null) : terms)
                .map(One::new);
    }
}
