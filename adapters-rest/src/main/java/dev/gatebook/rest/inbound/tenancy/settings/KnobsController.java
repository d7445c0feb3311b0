package dev.gatebook.rest.inbound.tenancy.settings;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.application.tenancy.settings.Knobs;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/knobs")
class KnobsController {
    record KnobValue(@Nullable Integer value) {}

    private final Knobs knobs;

    KnobsController(Knobs knobs) {
        this.knobs = knobs;
    }

    @RequiresScope("settings:read")
    @GetMapping
    Mono<Many<Knobs.KnobView>> listKnobs(RequestContext context) {
        return knobs.list(context).map(Many::whole);
    }

    @RequiresScope("settings:write")
    @PutMapping("/{name}")
    Mono<One<Knobs.KnobView>> overrideKnob(
            RequestContext context, @PathVariable String name, @RequestBody KnobValue body) {
        return knobs.override(context, name, Input.required("value", body.value()))
                .map(One::new);
    }

    @RequiresScope("settings:write")
    @DeleteMapping("/{name}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> clearKnob(RequestContext context, @PathVariable String name) {
        return knobs.override(context, name, null).then();
    }
}
