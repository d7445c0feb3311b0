package dev.gatebook.rest.inbound.accounts.banking;

import dev.gatebook.application.authentication.trust.TrustedDevices;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.authentication.trust.TrustedDevice;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.util.List;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/me/trusted-devices")
class TrustedDevicesController {
    private final TrustedDevices devices;

    TrustedDevicesController(TrustedDevices devices) {
        this.devices = devices;
    }

    @RequiresScope({"me:read", "me:sessions"})
    @GetMapping
    Mono<One<List<TrustedDevice>>> listTrustedDevices(RequestContext context) {
        return devices.list(context).map(One::new);
    }

    @RequiresScope({"me:write", "me:sessions"})
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> revokeTrustedDevice(RequestContext context, @PathVariable String id) {
        return devices.revoke(context, id);
    }
}
