package dev.gatebook.persistence.clients.client;

import dev.gatebook.application.clients.client.ApplicationPrecondition;
import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class ApplicationConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(PreconditionSql.of(
                ApplicationPrecondition.Enabled.class,
                "(SELECT state = 'enabled' FROM applications WHERE tenant_id = :chain AND id = :application)"));
    }
}
