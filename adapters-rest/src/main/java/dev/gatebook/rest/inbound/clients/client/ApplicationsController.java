package dev.gatebook.rest.inbound.clients.client;

import dev.gatebook.application.clients.client.ApplicationAdministration;
import dev.gatebook.application.clients.client.ApplicationFilter;
import dev.gatebook.application.clients.client.ApplicationView;
import dev.gatebook.application.clients.client.Applications;
import dev.gatebook.application.shared.bulk.Bulk;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.PastReads;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.clients.client.ApplicationForm;
import dev.gatebook.domain.clients.client.ApplicationTransition;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.ledger.Subject;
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
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/applications")
class ApplicationsController {
    private static final Pattern IDS = PageRequest.idsWith(ApplicationId.PREFIX);

    record Ids(@Nullable List<String> ids) {}

    private final Applications applications;
    private final ApplicationAdministration administration;
    private final PastReads past;

    ApplicationsController(Applications applications, ApplicationAdministration administration, PastReads past) {
        this.past = past;
        this.applications = applications;
        this.administration = administration;
    }

    @RequiresScope("applications:read")
    @GetMapping
    Mono<Many<ApplicationView>> listApplications(
            RequestContext context,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit,
            @RequestParam @Nullable String type,
            @RequestParam @Nullable String state,
            @RequestParam("q") @Nullable String text) {
        return applications
                .list(
                        context.tenantId(),
                        ApplicationFilter.parse(type, state, text),
                        PageRequest.parse(cursor, limit, IDS))
                .map(page -> Many.of(page.map(client -> ApplicationView.of(client, context, null))));
    }

    @RequiresScope("applications:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<ApplicationView>> createApplication(RequestContext context, @RequestBody ApplicationForm form) {
        return administration.create(context, form).map(One::new);
    }

    @RequiresScope("applications:read")
    @GetMapping("/{id}")
    Mono<One<ApplicationView>> readApplication(
            RequestContext context, @PathVariable ApplicationId id, @RequestParam("as_of") @Nullable String asOf) {
        return past.read(context, asOf, Subject.application(id), () -> administration.read(context, id))
                .map(One::new);
    }

    @RequiresScope("applications:write")
    @PatchMapping("/{id}")
    Mono<One<ApplicationView>> editApplication(
            RequestContext context, @PathVariable ApplicationId id, @RequestBody Patch<ApplicationForm> patch) {
        return administration.edit(context, id, patch).map(One::new);
    }

    @RequiresScope("applications:write")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> deleteApplication(RequestContext context, @PathVariable ApplicationId id) {
        return administration.change(context, id, ApplicationTransition.DELETE);
    }

    @RequiresScope({"applications:write", "applications:rotate-secret"})
    @PostMapping("/{id}/rotate-secret")
    Mono<One<ApplicationAdministration.NewSecret>> rotateSecret(
            RequestContext context, @PathVariable ApplicationId id) {
        return administration.rotateSecret(context, id).map(One::new);
    }

    @RequiresScope("applications:write")
    @PostMapping("/{id}/disable")
    Mono<One<ApplicationView>> disableApplication(RequestContext context, @PathVariable ApplicationId id) {
        return administration
                .change(context, id, ApplicationTransition.DISABLE)
                .then(readApplication(context, id, null));
    }

    @RequiresScope("applications:write")
    @PostMapping("/{id}/enable")
    Mono<One<ApplicationView>> enableApplication(RequestContext context, @PathVariable ApplicationId id) {
        return administration
                .change(context, id, ApplicationTransition.ENABLE)
                .then(readApplication(context, id, null));
    }

    @RequiresScope("applications:write")
    @PostMapping("/bulk/disable")
    Mono<One<List<Bulk.Result>>> disableApplications(RequestContext context, @RequestBody Ids body) {
        return administration
                .changeAll(context, body.ids(), ApplicationTransition.DISABLE)
                .map(One::new);
    }

    @RequiresScope("applications:write")
    @PostMapping("/bulk/enable")
    Mono<One<List<Bulk.Result>>> enableApplications(RequestContext context, @RequestBody Ids body) {
        return administration
                .changeAll(context, body.ids(), ApplicationTransition.ENABLE)
                .map(One::new);
    }

    @RequiresScope("applications:write")
    @PostMapping("/bulk/delete")
    Mono<One<List<Bulk.Result>>> deleteApplications(RequestContext context, @RequestBody Ids body) {
        return administration
                .changeAll(context, body.ids(), ApplicationTransition.DELETE)
                .map(One::new);
    }
}
