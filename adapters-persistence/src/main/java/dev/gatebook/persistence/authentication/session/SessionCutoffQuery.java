package dev.gatebook.persistence.authentication.session;

import dev.gatebook.domain.authentication.session.SessionCutoff;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.tenancy.tenant.TenantPart;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class SessionCutoffQuery implements TenantPart<SessionCutoff> {
    private final Reads reads;

    SessionCutoffQuery(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Class<SessionCutoff> type() {
        return SessionCutoff.class;
    }

    @Override
    public Mono<SessionCutoff> load(TenantId tenant) {
        return reads.one(
                        Query.of("SELECT * FROM session_cutoffs WHERE tenant_id = ?", tenant),
                        row -> new SessionCutoff(row.time("started_by"), row.time("idle_since")))
                .defaultIfEmpty(SessionCutoff.NONE);
    }
}
