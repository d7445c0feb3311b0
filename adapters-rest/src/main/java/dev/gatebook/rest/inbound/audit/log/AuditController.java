package dev.gatebook.rest.inbound.audit.log;

import dev.gatebook.application.audit.log.Activity;
import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.log.AuditFilter;
import dev.gatebook.application.audit.log.AuditLog;
import dev.gatebook.application.audit.log.AuditStreams;
import dev.gatebook.application.audit.proof.LedgerProofs;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.application.shared.access.AccessRecheck;
import dev.gatebook.application.shared.paging.PageRequest;
import dev.gatebook.application.tenancy.access.RequestContext;
import dev.gatebook.application.tenancy.access.RequiresScope;
import dev.gatebook.domain.shared.ledger.Outcome;
import dev.gatebook.domain.shared.ledger.TypePatterns;
import dev.gatebook.domain.shared.value.Choice;
import dev.gatebook.domain.shared.value.FileFormat;
import dev.gatebook.domain.shared.value.Input;
import dev.gatebook.domain.shared.value.Refusal;
import dev.gatebook.rest.inbound.shared.envelope.Many;
import dev.gatebook.rest.inbound.shared.envelope.One;
import dev.gatebook.rest.inbound.shared.file.Downloads;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.http.codec.ServerSentEvent;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Flux;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/audit")
class AuditController {
    private static final List<String> COLUMNS = List.of(
            "id",
            "position",
            "type",
            "occurred_at",
            "actor/type",
            "actor/id",
            "target/type",
            "target/id",
            "outcome",
            "data",
            "context/request_id",
            "context/ip",
            "context/user_agent",
            "context/acted_by");
    private static final Duration HEARTBEAT = Duration.ofSeconds(10);

    private final AuditLog log;
    private final AuditStreams streams;
    private final LedgerProofs proofs;
    private final Downloads downloads;
    private final Activity activity;

    AuditController(AuditLog log, AuditStreams streams, LedgerProofs proofs, Downloads downloads, Activity activity) {
        this.log = log;
        this.streams = streams;
        this.proofs = proofs;
        this.downloads = downloads;
        this.activity = activity;
    }

    @RequiresScope("audit:read")
    @GetMapping("/events")
    Mono<Many<AuditEntry>> listAuditEntries(
            RequestContext context,
            @RequestParam @Nullable String cursor,
            @RequestParam @Nullable Integer limit,
            @RequestParam @Nullable String type,
            @RequestParam("actor_id") @Nullable String actorId,
            @RequestParam("target_id") @Nullable String targetId,
            @RequestParam("request_id") @Nullable String requestId,
            @RequestParam @Nullable String outcome,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String to,
            @RequestParam(defaultValue = "desc") String order) {
        AuditFilter filter = filter(type, actorId, targetId, requestId, outcome, from, to, order);
        return log.list(context.tenant(), filter, PageRequest.parse(cursor, limit, AuditFilter.POSITIONS))
                .map(Many::of);
    }

    @RequiresScope("audit:export")
    @GetMapping("/export")
    Mono<ResponseEntity<Flux<String>>> exportAuditEntries(
            RequestContext context,
            AccessRecheck recheck,
            @RequestParam(defaultValue = "ndjson") String format,
            @RequestParam @Nullable String type,
            @RequestParam("actor_id") @Nullable String actorId,
            @RequestParam("target_id") @Nullable String targetId,
            @RequestParam("request_id") @Nullable String requestId,
            @RequestParam @Nullable String outcome,
            @RequestParam @Nullable String from,
            @RequestParam @Nullable String to) {
        FileFormat chosen = Choice.parse(FileFormat.class, "format", format);
        return log.export(context, filter(type, actorId, targetId, requestId, outcome, from, to, "asc"), chosen)
                .map(entries -> downloads.of("audit", chosen, entries, COLUMNS, recheck));
    }

    /** Once it has begun, a stream can only end. The client's next try then learns why. */
    @RequiresScope("audit:read")
    @GetMapping(path = "/stream", produces = MediaType.TEXT_EVENT_STREAM_VALUE)
    Mono<ResponseEntity<Flux<ServerSentEvent<AuditEntry>>>> streamAuditEntries(
            RequestContext context,
            AccessRecheck recheck,
            @RequestParam @Nullable String type,
            @RequestParam @Nullable String after,
            @RequestHeader(name = "Last-Event-ID", required = false) @Nullable String lastEventId) {
        Long position = lastEventId == null || lastEventId.isEmpty()
                ? position("after", after)
                : position("Last-Event-ID", lastEventId);
        Flux<ServerSentEvent<AuditEntry>> heartbeats = Flux.interval(Duration.ZERO, HEARTBEAT)
                .onBackpressureDrop()
                .map(tick -> ServerSentEvent.<AuditEntry>builder()
                        .comment("heartbeat")
                        .build());
        return streams.follow(context.tenant(), TypePatterns.parse(type), position, recheck)
                .map(entries -> entries.map(entry -> ServerSentEvent.builder(entry)
                                .id(Long.toString(entry.position()))
                                .build())
                        .onErrorComplete(Refusal.class)
                        .publish(
                                events -> Flux.merge(32, events, heartbeats.takeUntilOther(events.ignoreElements())),
                                32))
                .map(events ->
                        ResponseEntity.ok().header("X-Accel-Buffering", "no").body(events));
    }

    @RequiresScope("audit:read")
    @GetMapping("/activity")
    Mono<Many<Activity.Period>> countActivity(
            RequestContext context, @RequestParam(defaultValue = "day") String interval) {
        return activity.of(context.tenant(), interval).map(Many::whole);
    }

    @RequiresScope("audit:read")
    @GetMapping("/event-types")
    Many<AuditLog.EventType> listEventTypes() {
        return Many.whole(log.types());
    }

    @RequiresScope("audit:read")
    @GetMapping("/verify")
    Mono<One<Verification>> verifyLedger(RequestContext context, @RequestParam @Nullable String checkpoint) {
        return proofs.verify(context.tenantId(), checkpoint).map(One::new);
    }

    @RequiresScope("audit:read")
    @GetMapping("/checkpoint")
    Mono<One<LedgerProofs.Signed>> signCheckpoint(RequestContext context) {
        return proofs.checkpoint(context).map(One::new);
    }

    private static @Nullable Long position(String field, @Nullable String text) {
        if (text != null && !AuditFilter.POSITIONS.matcher(text).matches()) {
            throw Refusal.invalid(field, "must be the position of an entry");
        }
        return text == null ? null : Long.valueOf(text);
    }

    private static AuditFilter filter(
            @Nullable String type,
            @Nullable String actorId,
            @Nullable String targetId,
            @Nullable String requestId,
            @Nullable String outcome,
            @Nullable String from,
            @Nullable String to,
            String order) {
        return new AuditFilter(
                TypePatterns.parse(type),
                actorId,
                targetId,
                requestId,
                outcome == null ? null : Choice.parse(Outcome.class, "outcome", outcome),
                from == null ? null : Input.time("from", from),
                to == null ? null : Input.time("to", to),
                Choice.parse(AuditFilter.Order.class, "order", order));
    }
}
