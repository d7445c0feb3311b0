package dev.gatebook.persistence.authorization;

import dev.gatebook.application.authorization.Consents;
import dev.gatebook.domain.access.Scope;
import dev.gatebook.domain.shared.ApplicationId;
import dev.gatebook.domain.shared.TenantId;
import dev.gatebook.domain.shared.UserId;
import dev.gatebook.persistence.database.Query;
import dev.gatebook.persistence.database.Reads;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class ConsentQueries implements Consents {
    private final Reads reads;

    ConsentQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<List<Scope>> scopes(TenantId tenant, UserId user, ApplicationId application) {
        return reads.list(
                Query.of(
                        "SELECT scope FROM consents WHERE tenant_id = ? AND application_id = ? AND user_id = ?",
                        tenant,
                        application,
                        user),
                row -> new Scope(row.text("scope")));
    }
}
