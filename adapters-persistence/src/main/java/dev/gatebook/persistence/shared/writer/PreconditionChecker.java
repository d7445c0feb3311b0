package dev.gatebook.persistence.shared.writer;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;

/** Checks some types of precondition for a whole batch, while its heads are locked. Most types need only a {@link PreconditionSql}. */
public interface PreconditionChecker {
    boolean handles(Precondition precondition);

    /** Those that do not hold, of the ones that it handles. Blocks. */
    Set<Requirement> failing(Connection connection, List<Requirement> requirements) throws SQLException;

    /** The subjects that an event changes, beside its stream. */
    default List<String> subjectsChangedBy(ChainId chain, DomainEvent event) {
        return List.of();
    }
}
