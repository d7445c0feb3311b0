package dev.gatebook.persistence.tenancy.quota;

import dev.gatebook.application.tenancy.quota.WithinQuota;
import dev.gatebook.domain.tenancy.settings.Knob;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class QuotaConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(WithinQuota.OfUsers.class, atMost(Knob.MAX_USERS)),
                PreconditionSql.of(WithinQuota.OfStaff.class, atMost(Knob.MAX_STAFF)),
                PreconditionSql.of(WithinQuota.OfApplications.class, atMost(Knob.MAX_APPLICATIONS)));
    }

    private static String atMost(Knob knob) {
        return UsageQueries.count(knob, ":chain") + " <= :atMost::bigint";
    }
}
