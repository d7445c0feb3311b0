package dev.gatebook.rest.inbound.directory.message;

import dev.gatebook.application.directory.message.MailRenderer;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

@RestController
class MailPreviewController {

    private final MailRenderer renderer;

    MailPreviewController(MailRenderer renderer) {
        this.renderer = renderer;
    }

    @RequiresScope("branding:read")
    @GetMapping("/api/v1/branding/mail")
    Many<MailRenderer.MailSample> previewMail(RequestContext context, @RequestParam @Nullable String language) {
        return Many.whole(renderer.samples(context.tenant(), language));
    }
}
