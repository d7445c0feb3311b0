package dev.gatebook.rest.inbound.protection.flow;

import dev.gatebook.application.protection.flow.ActionAdministration;
import dev.gatebook.application.protection.flow.ActionView;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.protection.flow.ActionForm;
import dev.gatebook.domain.protection.flow.ActionId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1")
class ActionsController {

    record Arrangement(@Nullable List<String> actions) {}

    private static final Pattern IDS = PageRequest.idsWith(ActionId.PREFIX);

    private final ActionAdministration administration;

    ActionsController(ActionAdministration administration) {
        this.administration = administration;
    }

    @RequiresScope("flows:read")
    @GetMapping("/actions")
    Mono<Many<ActionView>> listActions(
            RequestContext call, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return administration.list(call, PageRequest.parse(cursor, limit, IDS)).map(Many::of);
    }

    @RequiresScope("flows:write")
    @PostMapping("/actions")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<ActionView>> createAction(RequestContext call, @RequestBody ActionForm form) {
        return administration.create(call, form).map(One::new);
    }

    @RequiresScope("flows:read")
    @GetMapping("/actions/{id}")
    Mono<One<ActionView>> readAction(RequestContext call, @PathVariable ActionId id) {
        return administration.read(call, id).map(One::new);
    }

    @RequiresScope("flows:write")
    @PatchMapping("/actions/{id}")
    Mono<One<ActionView>> editAction(
            RequestContext call, @PathVariable ActionId id, @RequestBody Patch<ActionForm> patch) {
        return administration.edit(call, id, patch).map(One::new);
    }

    @RequiresScope("flows:write")
    @DeleteMapping("/actions/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteAction(RequestContext call, @PathVariable ActionId id) {
        return administration.delete(call, id);
    }

    @RequiresScope("flows:write")
    @PostMapping("/actions/{id}/publish")
    Mono<One<ActionView>> publishAction(RequestContext call, @PathVariable ActionId id) {
        return administration.publish(call, id).map(One::new);
    }

    @RequiresScope("flows:write")
    @PostMapping("/actions/{id}/test")
    Mono<One<ActionAdministration.Trial>> tryAction(
            RequestContext call, @PathVariable ActionId id, @RequestBody ActionAdministration.Sample sample) {
        return administration.tryOut(call, id, sample).map(One::new);
    }

    @RequiresScope("flows:read")
    @GetMapping("/flows/{slot}")
    One<ActionAdministration.Flow> readFlow(RequestContext call, @PathVariable String slot) {
        return new One<>(administration.flow(call, slot));
    }

    @RequiresScope("flows:write")
    @PutMapping("/flows/{slot}")
    Mono<One<ActionAdministration.Flow>> arrangeFlow(
            RequestContext call, @PathVariable String slot, @RequestBody Arrangement body) {
        return administration.arrange(call, slot, body.actions()).map(One::new);
    }
}
