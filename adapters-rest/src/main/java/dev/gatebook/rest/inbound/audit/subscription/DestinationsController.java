package dev.gatebook.rest.inbound.audit.subscription;

import dev.gatebook.application.audit.subscription.Delivery;
import dev.gatebook.application.audit.subscription.SubscriptionAdministration;
import dev.gatebook.application.audit.subscription.SubscriptionView;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.audit.subscription.DestinationForm;
import dev.gatebook.domain.audit.subscription.SubscriptionId;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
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
@RequestMapping("/api/v1/audit/destinations")
class DestinationsController {
    private static final String KIND = SubscriptionId.DESTINATION_PREFIX;

    private final SubscriptionAdministration subscriptions;

    DestinationsController(SubscriptionAdministration subscriptions) {
        this.subscriptions = subscriptions;
    }

    @RequiresScope("audit-config:read")
    @GetMapping
    Mono<Many<SubscriptionView>> listDestinations(
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return subscriptions.list(context, KIND, cursor, limit).map(Many::of);
    }

    @RequiresScope("audit-config:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<SubscriptionView>> createDestination(RequestContext context, @RequestBody DestinationForm form) {
        return subscriptions.create(context, KIND, form).map(One::new);
    }

    @RequiresScope("audit-config:read")
    @GetMapping("/{id}")
    Mono<One<SubscriptionView>> readDestination(RequestContext context, @PathVariable SubscriptionId id) {
        return subscriptions.read(context, KIND, id).map(One::new);
    }

    @RequiresScope("audit-config:write")
    @PatchMapping("/{id}")
    Mono<One<SubscriptionView>> editDestination(
            RequestContext context, @PathVariable SubscriptionId id, @RequestBody Patch<DestinationForm> patch) {
        return subscriptions.edit(context, KIND, id, patch).map(One::new);
    }

    @RequiresScope("audit-config:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteDestination(RequestContext context, @PathVariable SubscriptionId id) {
        return subscriptions.delete(context, KIND, id);
    }

    @RequiresScope("audit-config:read")
    @GetMapping("/{id}/deliveries")
    Mono<Many<Delivery>> listDestinationDeliveries(
            RequestContext context,
            @PathVariable SubscriptionId id,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit) {
        return subscriptions.deliveries(context, KIND, id, cursor, limit).map(Many::of);
    }

    @RequiresScope("audit-config:write")
    @PostMapping("/{id}/replay")
    @ResponseStatus(HttpStatus.ACCEPTED)
    Mono<One<SubscriptionView>> replayDestination(
            RequestContext context,
            @PathVariable SubscriptionId id,
            @RequestBody SubscriptionAdministration.ReplayForm form) {
        return subscriptions.replay(context, KIND, id, form).map(One::new);
    }
}
