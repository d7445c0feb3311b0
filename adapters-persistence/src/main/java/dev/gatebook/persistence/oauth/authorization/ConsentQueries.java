package dev.gatebook.persistence.oauth.authorization;

import dev.gatebook.application.oauth.authorization.GrantedConsents;
import dev.gatebook.domain.oauth.authorization.Consent;
import dev.gatebook.domain.shared.access.Scope;
import dev.gatebook.domain.shared.id.ApplicationId;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class ConsentQueries implements GrantedConsents {
    private final Reads reads;

    ConsentQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<Consent> find(TenantId tenant, UserId user, ApplicationId application) {
        return reads.list(
                        Query.of(
                                "SELECT scope FROM consents WHERE tenant_id = ? AND application_id = ? AND user_id = ?",
                                tenant,
                                application,
                                user),
                        row -> new Scope(row.text("scope")))
                .map(scopes -> new Consent(user, application, scopes));
    }

    @Override
    public Mono<Map<String, List<Scope>>> of(TenantId tenant, UserId user) {
        return reads.list(
                        Query.of(
                                "SELECT * FROM consents WHERE tenant_id = ? AND user_id = ? ORDER BY scope",
                                tenant,
                                user),
                        row -> Map.entry(row.text("application_id"), new Scope(row.text("scope"))))
                .map(rows -> rows.stream()
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList()))));
    }
}
