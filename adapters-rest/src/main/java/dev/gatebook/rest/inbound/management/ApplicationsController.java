package dev.gatebook.rest.inbound.management;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.client.ApplicationFilter;
import dev.gatebook.application.client.ApplicationRegistration;
import dev.gatebook.application.client.ApplicationView;
import dev.gatebook.application.client.Applications;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.client.ApplicationForm;
import dev.gatebook.domain.shared.ApplicationId;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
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
@RequestMapping("/api/v1/applications")
class ApplicationsController {
    private static final Pattern IDS = PageRequest.idsWith(ApplicationId.PREFIX);

    private final Applications applications;
    private final ApplicationRegistration registration;

    ApplicationsController(Applications applications, ApplicationRegistration registration) {
        this.applications = applications;
        this.registration = registration;
    }

    @RequiresScope("applications:read")
    @GetMapping
    Mono<Many<ApplicationView>> listApplications(
            Call call,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit,
            @RequestParam @Nullable String type,
            @RequestParam @Nullable String state,
            @RequestParam("q") @Nullable String text) {
        return applications
                .list(
                        call.tenantId(),
                        ApplicationFilter.parse(type, state, text),
                        PageRequest.parse(cursor, limit, IDS))
                .map(page -> Many.of(page.map(client -> ApplicationView.of(client, call.caller(), null))));
    }

    @RequiresScope("applications:write")
    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    Mono<One<ApplicationView>> createApplication(Call call, @RequestBody ApplicationForm form) {
        return registration.create(call, form).map(One::new);
    }

    @RequiresScope("applications:read")
    @GetMapping("/{id}")
    Mono<One<ApplicationView>> readApplication(Call call, @PathVariable ApplicationId id) {
        return applications
                .find(call.tenantId(), id)
                .switchIfEmpty(Mono.error(Applications.NOT_FOUND))
                .map(client -> new One<>(ApplicationView.of(client, call.caller(), null)));
    }
}
