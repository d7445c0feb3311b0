package dev.gatebook.rest.inbound.tenancy.settings;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.application.tenancy.settings.SettingsAdministration;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/settings")
class SettingsController {
    private final SettingsAdministration administration;

    SettingsController(SettingsAdministration administration) {
        this.administration = administration;
    }

    @RequiresScope("settings:read")
    @GetMapping
    One<Map<String, @Nullable Object>> readSettings(RequestContext context) {
        return new One<>(context.tenant().settings().document(context.caller().clearance()));
    }

    @RequiresScope("settings:write")
    @PatchMapping
    Mono<One<Map<String, @Nullable Object>>> changeSettings(
            RequestContext context, @RequestBody Map<String, Object> patch) {
        return administration
                .change(context, patch)
                .map(settings -> new One<>(settings.document(context.caller().clearance())));
    }
}
