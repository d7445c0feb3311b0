package dev.gatebook.rest.inbound.tenancy.branding;

import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.application.tenancy.branding.BrandingAdministration;
import dev.gatebook.domain.shared.value.Patch;
import dev.gatebook.domain.tenancy.branding.Theme;
import dev.gatebook.rest.inbound.shared.envelope.One;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/branding")
class BrandingController {

    private final BrandingAdministration branding;

    BrandingController(BrandingAdministration branding) {
        this.branding = branding;
    }

    @RequiresScope("branding:read")
    @GetMapping
    One<BrandingAdministration.BrandingView> readBranding(RequestContext context) {
        return new One<>(branding.read(context));
    }

    @RequiresScope("branding:write")
    @PatchMapping
    Mono<One<BrandingAdministration.BrandingView>> changeBranding(
            RequestContext context, @RequestBody Patch<Theme.BrandingForm> patch) {
        return branding.change(context, patch).map(One::new);
    }
}
