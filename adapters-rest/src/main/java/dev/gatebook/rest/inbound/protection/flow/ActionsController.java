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
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return administration
                .list(context, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("flows:write")
    @PostMapping("/actions")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<ActionView>> createAction(RequestContext context, @RequestBody ActionForm form) {
        return administration.create(context, form).map(One::new);
    }

    @RequiresScope("flows:read")
    @GetMapping("/actions/{id}")
    Mono<One<ActionView>> readAction(RequestContext context, @PathVariable ActionId id) {
        return administration.read(context, id).map(One::new);
    }

    @RequiresScope("flows:write")
    @PatchMapping("/actions/{id}")
    Mono<One<ActionView>> editAction(
            RequestContext context, @PathVariable ActionId id, @RequestBody Patch<ActionForm> patch) {
        return administration.edit(context, id, patch).map(One::new);
    }

    @RequiresScope("flows:write")
    @DeleteMapping("/actions/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteAction(RequestContext context, @PathVariable ActionId id) {
        return administration.delete(context, id);
    }

    @RequiresScope("flows:write")
    @PostMapping("/actions/{id}/publish")
    Mono<One<ActionView>> publishAction(RequestContext context, @PathVariable ActionId id) {
        return administration.publish(context, id).map(One::new);
    }

    @RequiresScope("flows:write")
    @PostMapping("/actions/{id}/test")
    Mono<One<ActionAdministration.Trial>> tryAction(
            RequestContext context, @PathVariable ActionId id, @RequestBody ActionAdministration.Sample sample) {
        return administration.tryOut(context, id, sample).map(One::new);
    }

    @RequiresScope("flows:read")
    @GetMapping("/flows/{slot}")
    One<ActionAdministration.Flow> readFlow(RequestContext context, @PathVariable String slot) {
        return new One<>(administration.flow(context, slot));
    }

    @RequiresScope("flows:write")
    @PutMapping("/flows/{slot}")
    Mono<One<ActionAdministration.Flow>> arrangeFlow(
            RequestContext context, @PathVariable String slot, @RequestBody Arrangement body) {
        return administration.arrange(context, slot, body.actions()).map(One::new);
    }
}
