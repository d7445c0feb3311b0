package dev.gatebook.rest.inbound.protection.threat;

import dev.gatebook.application.protection.threat.FeedAdministration;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.protection.threat.FeedId;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/threat-feeds")
class ThreatFeedsController {

    private static final Pattern IDS = PageRequest.idsWith(FeedId.PREFIX);

    private final FeedAdministration administration;

    ThreatFeedsController(FeedAdministration administration) {
        this.administration = administration;
    }

    @RequiresScope("threats:read")
    @GetMapping
    Mono<Many<FeedAdministration.FeedView>> listThreatFeeds(
            RequestContext context, @RequestParam @Nullable String cursor, @RequestParam @Nullable Integer limit) {
        return administration
                .list(context, PageRequest.parse(cursor, limit, IDS))
                .map(Many::of);
    }

    @RequiresScope("threats:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<FeedAdministration.FeedView>> createThreatFeed(
            RequestContext context, @RequestBody FeedAdministration.FeedForm form) {
        return administration.create(context, form).map(One::new);
    }

    @RequiresScope("threats:read")
    @GetMapping("/{id}")
    Mono<One<FeedAdministration.FeedView>> readThreatFeed(RequestContext context, @PathVariable FeedId id) {
        return administration.read(context, id).map(One::new);
    }

    @RequiresScope("threats:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteThreatFeed(RequestContext context, @PathVariable FeedId id) {
        return administration.delete(context, id);
    }

    @RequiresScope("threats:write")
    @PostMapping("/{id}/refresh")
    Mono<One<FeedAdministration.FeedView>> refreshThreatFeed(RequestContext context, @PathVariable FeedId id) {
        return administration.refresh(context, id).map(One::new);
    }
}
