package dev.gatebook.persistence.tenancy.plan;

import dev.gatebook.application.tenancy.plan.Plans;
import dev.gatebook.domain.tenancy.tenant.Plan;
import dev.gatebook.persistence.shared.database.Query;
import dev.gatebook.persistence.shared.database.Reads;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.List;
import org.springframework.stereotype.Component;
import reactor.core.publisher.Mono;

@Component
class PlanQueries implements Plans {
    private final Reads reads;

    PlanQueries(Reads reads) {
        this.reads = reads;
    }

    @Override
    public Mono<List<PlanView>> all() {
        return reads.list(
                Query.of("SELECT * FROM plans ORDER BY name"),
                row -> new PlanView(
                        new Plan(row.text("name")), StoredJson.readNumbers(row.text("knobs")), row.time("updated_at")));
    }

    @Override
    public Mono<Policy> policy() {
        return reads.one(Query.of("SELECT * FROM platform_policy"), row -> new Policy(row.flag("mfa_default")))
                .defaultIfEmpty(new Policy(false));
    }
}
