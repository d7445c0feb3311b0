package dev.gatebook.rest.inbound.accounts.factor;

import dev.gatebook.application.authentication.mfa.FactorAdministration;
import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorList;
import dev.gatebook.application.directory.factor.FactorView;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Secret;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
class UserFactorsController {
    private static final String PATH = "/v1/users/{id}/mfa";

    record NewFactor(
            @Nullable String type,
            @Nullable String name,
            @Nullable String phoneNumber) {}

    record FirstProof(@Nullable Secret code, @Nullable Map<String, Object> credential) {}

    record FactorListing(List<FactorView> data, int total) {}

    private final FactorAdministration factors;
    private final FactorList list;

    UserFactorsController(FactorAdministration factors, FactorList list) {
        this.factors = factors;
        this.list = list;
    }

    @RequiresScope("users:read")
    @GetMapping(PATH + "/factors")
    Mono<FactorListing> listFactors(RequestContext context, @PathVariable UserId id) {
        return list.withPending(context, id).map(views -> new FactorListing(views, views.size()));
    }

    @RequiresScope("users:write")
    @PostMapping(PATH + "/factors")
    @ResponseStatus(HttpStatus.CREATED)
    Mono<BegunFactor> beginFactor(RequestContext context, @PathVariable UserId id, @RequestBody NewFactor body) {
        return factors.begin(
                        context,
                        id,
                        new Enrolments.FactorRequest(
                                FactorKind.parse("type", body.type()), body.name(), body.phoneNumber()))
                .map(BegunFactor::of);
    }

    @RequiresScope("users:write")
    @PostMapping(PATH + "/factors/{factor}/confirm")
    Mono<FactorView> confirmFactor(
            RequestContext context,
            @PathVariable UserId id,
            @PathVariable FactorId factor,
            @RequestBody FirstProof body) {
        return factors.confirm(context, id, factor, FactorResponses.of(body.code(), body.credential()));
    }

    @RequiresScope("users:write")
    @DeleteMapping(PATH + "/factors/{factor}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> removeFactor(RequestContext context, @PathVariable UserId id, @PathVariable FactorId factor) {
        return factors.remove(context, id, factor);
    }

    @RequiresScope("users:write")
    @PostMapping(PATH + "/backup-codes/generate")
    Mono<BackupCodes.Generated> generateBackupCodes(RequestContext context, @PathVariable UserId id) {
        return factors.generateBackupCodes(context, id);
    }

    @RequiresScope("users:write")
    @PostMapping("/api/v1/users/{id}/force-mfa-reset")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> resetFactors(RequestContext context, @PathVariable UserId id) {
        return factors.reset(context, id);
    }
}
