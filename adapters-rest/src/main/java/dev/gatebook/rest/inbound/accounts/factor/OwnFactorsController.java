package dev.gatebook.rest.inbound.accounts.factor;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.application.authentication.mfa.FactorAdministration;
import dev.gatebook.application.authentication.mfa.StepUp;
import dev.gatebook.application.authentication.signin.Challenges;
import dev.gatebook.application.directory.factor.BackupCodes;
import dev.gatebook.application.directory.factor.Enrolments;
import dev.gatebook.application.directory.factor.FactorList;
import dev.gatebook.application.directory.factor.FactorView;
import dev.gatebook.application.tenancy.access.AnyUser;
import dev.gatebook.application.tenancy.access.GivesTokens;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.directory.factor.FactorId;
import dev.gatebook.domain.directory.factor.FactorKind;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.value.Secret;
import dev.gatebook.rest.inbound.authentication.surface.ManagementSurface;
import dev.gatebook.rest.inbound.shared.envelope.One;
import java.time.Instant;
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
class OwnFactorsController {
    private static final String PATH = "/api/v1/me/mfa";

    record FactorWanted(@Nullable String label, @Nullable String phoneNumber) {}

    record FactorProof(
            @Nullable String factorId,
            @Nullable Secret code,
            @Nullable Map<String, Object> credential) {}

    record OwnFactor(
            FactorId id,
            FactorKind kind,
            String label,
            @Nullable String sentTo,
            @Nullable Integer remaining,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {
        static OwnFactor of(FactorView view) {
            return new OwnFactor(
                    view.id(),
                    view.type(),
                    view.name(),
                    view.sentTo(),
                    view.remaining(),
                    view.createdAt(),
                    view.lastUsedAt());
        }
    }

    private final FactorAdministration factors;
    private final FactorList list;
    private final StepUp stepUp;

    OwnFactorsController(FactorAdministration factors, FactorList list, StepUp stepUp) {
        this.factors = factors;
        this.list = list;
        this.stepUp = stepUp;
    }

    @RequiresScope("me:read")
    @GetMapping(PATH + "/factors")
    Mono<One<List<OwnFactor>>> listOwnFactors(RequestContext context) {
        return list.active(context, userOf(context))
                .map(views -> new One<>(views.stream().map(OwnFactor::of).toList()));
    }

    @RequiresScope("me:write")
    @PostMapping(PATH + "/factors/{kind}/begin")
    Mono<One<BegunFactor>> beginOwnFactor(
            RequestContext context,
            @PathVariable String kind,
            @RequestBody(required = false) @Nullable FactorWanted body) {
        FactorWanted wanted = requireNonNullElse(body, new FactorWanted(null, null));
        return factors.begin(
                        context,
                        userOf(context),
                        new Enrolments.FactorRequest(
                                FactorKind.parse("kind", kind), wanted.label(), wanted.phoneNumber()))
                .map(begun -> new One<>(BegunFactor.of(begun)));
    }

    @RequiresScope("me:write")
    @PostMapping(PATH + "/factors/{kind}/complete")
    Mono<One<OwnFactor>> completeOwnFactor(
            RequestContext context, @PathVariable String kind, @RequestBody FactorProof body) {
        return factors.confirm(
                        context,
                        userOf(context),
                        FactorKind.parse("kind", kind),
                        FactorResponses.factor(body.factorId()),
                        FactorResponses.of(body.code(), body.credential()))
                .map(view -> new One<>(OwnFactor.of(view)));
    }

    @RequiresScope("me:write")
    @DeleteMapping(PATH + "/factors/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    Mono<Void> removeOwnFactor(RequestContext context, @PathVariable FactorId id) {
        return factors.remove(context, userOf(context), id);
    }

    @RequiresScope("me:write")
    @PostMapping(PATH + "/backup-codes")
    Mono<One<BackupCodes.Generated>> generateOwnBackupCodes(RequestContext context) {
        return factors.generateBackupCodes(context, userOf(context)).map(One::new);
    }

    @RequiresScope("me:write")
    @PostMapping("/v1/mfa/backup-codes/generate")
    Mono<BackupCodes.Generated> generateOwnBackupCodesEmbedded(RequestContext context) {
        return factors.generateBackupCodes(context, userOf(context));
    }

    @AnyUser
    @GivesTokens
    @PostMapping(PATH + "/step-up")
    Mono<One<Challenges.Opened>> beginStepUp(RequestContext context) {
        return stepUp.begin(context, ManagementSurface.POLICY).map(One::new);
    }

    private static UserId userOf(RequestContext context) {
        return context.caller().requireUser().userId();
    }
}
