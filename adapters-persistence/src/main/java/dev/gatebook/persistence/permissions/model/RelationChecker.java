package dev.gatebook.persistence.permissions.model;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.persistence.shared.writer.PreconditionChecker;
import dev.gatebook.persistence.shared.writer.Requirement;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.springframework.stereotype.Component;

/** Repeats the lookups that writes made in the graph, and compares the answers. */
@Component
class RelationChecker implements PreconditionChecker {
    @Override
    public boolean handles(Precondition precondition) {
        return precondition instanceof RelationPrecondition;
    }

    @Override
    public Set<Requirement> failing(Connection connection, List<Requirement> requirements) throws SQLException {
        List<RelationPrecondition> earlier = requirements.stream()
                .map(requirement -> (RelationPrecondition) requirement.precondition())
                .toList();
        List<String> now = Lookup.read(
                connection, earlier.stream().map(RelationPrecondition::lookup).toList());
        return IntStream.range(0, earlier.size())
                .filter(index -> !earlier.get(index).found().equals(now.get(index)))
                .mapToObj(requirements::get)
                .collect(Collectors.toSet());
    }

    @Override
    public List<String> subjectsChangedBy(ChainId chain, DomainEvent event) {
        return RelationPrecondition.changedBy(chain, event);
    }
}
