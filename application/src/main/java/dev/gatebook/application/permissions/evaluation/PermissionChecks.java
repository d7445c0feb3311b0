package dev.gatebook.application.permissions.evaluation;

import dev.gatebook.application.shared.wiring.ApplicationService;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.domain.permissions.evaluation.ForwardGraph;
import dev.gatebook.domain.permissions.evaluation.SubjectChecks;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import reactor.core.publisher.Mono;

/** May this subject do that? */
@ApplicationService
public final class PermissionChecks {
    private static final int MAX_IN_BATCH = 1000;

    public record Check(
            SubjectRef.@Nullable Form subject,
            @Nullable String action,
            ResourceRef.@Nullable Form resource,
            @Nullable String asOf) {}

    public record Batch(
            SubjectRef.@Nullable Form subject,
            @Nullable List<BatchItem> checks,
            @Nullable String asOf) {}

    public record BatchItem(@Nullable String action, ResourceRef.@Nullable Form resource) {}

    /** An error is the code of a refusal. The items share one limit on their work. */
    public record BatchAnswer(boolean allowed, @Nullable String error) {
        private static final BatchAnswer YES = new BatchAnswer(true, null);
        private static final BatchAnswer NO = new BatchAnswer(false, null);
    }

    private record Deed(String action, ResourceRef resource) {
        static Deed parse(@Nullable String action, ResourceRef.@Nullable Form resource) {
            return new Deed(Input.required("action", action), ResourceRef.parse(resource));
        }
    }

    private final Graphs graphs;

    private final PastGraphs past;

    public PermissionChecks(Graphs graphs, PastGraphs past) {
        this.past = past;
        this.graphs = graphs;
    }

    public Mono<SubjectChecks.Verdict> check(RequestContext context, Check form) {
        SubjectRef subject = SubjectRef.parse(form.subject());
        Deed deed = Deed.parse(form.action(), form.resource());
        return ask(
                context,
                form.asOf(),
                graph -> new SubjectChecks(graph, subject).explain(deed.action(), deed.resource()));
    }

    public Mono<List<BatchAnswer>> checkAll(RequestContext context, Batch form) {
        SubjectRef subject = SubjectRef.parse(form.subject());
        List<Deed> deeds =
                Input.items("checks", form.checks(), MAX_IN_BATCH, item -> Deed.parse(item.action(), item.resource()));
        return ask(context, form.asOf(), graph -> {
            SubjectChecks checks = new SubjectChecks(graph, subject);
            return deeds.stream().map(deed -> answer(checks, deed)).toList();
        });
    }

    private <T> Mono<T> ask(RequestContext context, @Nullable String asOf, Function<ForwardGraph, T> question) {
        return asOf == null ? graphs.ask(context.tenantId(), question::apply) : past.ask(context, asOf, question);
    }

    private static BatchAnswer answer(SubjectChecks checks, Deed deed) {
        try {
            return checks.allows(deed.action(), deed.resource()) ? BatchAnswer.YES : BatchAnswer.NO;
        } catch (Refusal refusal) {
            if (Refusal.isOutage(refusal)) {
                throw refusal;
            }
            return new BatchAnswer(false, refusal.code());
        }
    }
}
