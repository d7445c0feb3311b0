package dev.gatebook.persistence.shared.transientstate;

import dev.gatebook.persistence.shared.writer.PreconditionSql;
import java.util.List;
import org.springframework.stereotype.Component;

@Component
class TransientRecordConditions implements PreconditionSql.Source {
    @Override
    public List<PreconditionSql> conditions() {
        return List.of(
                PreconditionSql.of(
                        RecordUnchanged.class,
                        "coalesce((SELECT version FROM slots WHERE chain_id = :chain AND kind = :kind AND key = :key), '') = :version"));
    }
}
