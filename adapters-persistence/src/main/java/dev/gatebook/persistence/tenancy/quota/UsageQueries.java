package dev.gatebook.persistence.tenancy.quota;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.tenancy.quota.Usage;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import java.util.Map;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class UsageQueries implements Usage {
    private static final Map<Knob, String> COUNTS = Map.of(
            Knob.MAX_USERS, "(SELECT coalesce(max(users), 0) FROM user_counts WHERE tenant_id = %s)",
            Knob.MAX_STAFF,
                    "(SELECT count(*) FROM staff s WHERE tenant_id = %s AND role IS NOT NULL AND NOT EXISTS (SELECT 1 FROM deleted_users d WHERE d.tenant_id = (SELECT id FROM tenants WHERE slug = 'system') AND d.id = s.user_id))",
            Knob.MAX_APPLICATIONS, "(SELECT count(*) FROM applications WHERE tenant_id = %s AND NOT built_in)");

    private final Reads reads;

    UsageQueries(Reads reads) {
        this.reads = reads;
    }

    /** As an SQL expression, for the tenant that another names. */
    public static String count(Knob knob, String tenant) {
        return requireNonNull(COUNTS.get(knob)).formatted(tenant);
    }

    @Override
    public Mono<Long> of(TenantId tenant, Knob knob) {
        return COUNTS.containsKey(knob)
                ? reads.one(
                        Query.of("SELECT " + count(knob, "?") + " AS used", tenant), row -> row.get("used", Long.class))
                : Mono.empty();
    }
}
