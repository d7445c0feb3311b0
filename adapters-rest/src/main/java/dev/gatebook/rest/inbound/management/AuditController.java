package dev.gatebook.rest.inbound.management;

import dev.gatebook.application.access.Call;
import dev.gatebook.application.access.RequiresScope;
import dev.gatebook.application.audit.AuditEntry;
import dev.gatebook.application.audit.AuditFeed;
import dev.gatebook.application.audit.AuditFilter;
import dev.gatebook.application.audit.Verification;
import dev.gatebook.application.shared.PageRequest;
import dev.gatebook.domain.ledger.Outcome;
import dev.gatebook.domain.shared.Choice;
import dev.gatebook.domain.shared.Input;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import reactor.core.publisher.Mono;

@RestController
@RequestMapping("/api/v1/audit")
class AuditController {
    private final AuditFeed feed;

    AuditController(AuditFeed feed) {
        this.feed = feed;
    }

    @RequiresScope("audit:read")
    @GetMapping("/events")
    Mono<Many<AuditEntry>> listAuditEntries(
            Call call,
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
        AuditFilter filter = new AuditFilter(
                type,
                actorId,
                targetId,
                requestId,
                outcome == null ? null : Choice.parse(Outcome.class, "outcome", outcome),
                from == null ? null : Input.time("from", from),
                to == null ? null : Input.time("to", to),
                Choice.parse(AuditFilter.Order.class, "order", order));
        return feed.list(call.tenantId(), filter, PageRequest.parse(cursor, limit, AuditFilter.POSITIONS))
                .map(Many::of);
    }

    @RequiresScope("audit:read")
    @GetMapping("/verify")
    Mono<One<Verification>> verifyLedger(Call call) {
        return feed.verify(call.tenantId()).map(One::new);
    }
}
