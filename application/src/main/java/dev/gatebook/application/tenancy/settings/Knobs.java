package dev.gatebook.application.tenancy.settings;

import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.quota.Usage;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.domain.tenancy.settings.ChangeSettings;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.domain.tenancy.settings.Settings;
import dev.gatebook.domain.tenancy.settings.SettingsPatch;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

/** The settings that a plan governs, with where each one's value comes from. */
@ApplicationService
public final class Knobs {
    public enum Source implements Choice {
        OVERRIDE,
        PLAN,
        DEFAULT
    }

    /** A value of null is no limit. Only a knob that limits a number of things says how many are used. */
    public record KnobView(
            Knob name,
            @Nullable Integer value,
            Source source,
            @Nullable Integer planValue,
            @Nullable Long used) {}

    private final Ledger ledger;
    private final Usage usage;

    public Knobs(Ledger ledger, Usage usage) {
        this.ledger = ledger;
        this.usage = usage;
    }

    public Mono<List<KnobView>> list(RequestContext context) {
        return Flux.fromArray(Knob.values())
                .concatMap(knob -> view(context, context.tenant().settings(), knob))
                .collectList();
    }

    /** Null returns the knob to its plan's value. */
    public Mono<KnobView> override(RequestContext context, String name, @Nullable Integer value) {
        Knob knob = Choice.find(Knob.class, name)
                .orElseThrow(() -> Refusal.notFound("knob_not_found", "There is no such knob."));
        ChangeSettings command = new ChangeSettings(
                context.tenantId(),
                new SettingsPatch(Collections.singletonMap(knob.setting(), value)),
                context.caller().clearance());
        return ledger.write(
                        context.origin(),
                        transaction -> transaction.decide(command).settings())
                .flatMap(settings -> view(context, settings, knob));
    }

    private Mono<KnobView> view(RequestContext context, Settings settings, Knob knob) {
        Integer planned = settings.plan().get(knob.value());
        Source inherited = planned == null ? Source.DEFAULT : Source.PLAN;
        return usage.of(context.tenantId(), knob)
                .singleOptional()
                .map(used -> new KnobView(
                        knob,
                        settings.limit(knob),
                        settings.overrides().containsKey(knob.value()) ? Source.OVERRIDE : inherited,
                        planned,
                        used.orElse(null)));
    }
}
