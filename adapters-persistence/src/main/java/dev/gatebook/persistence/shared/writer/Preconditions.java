package dev.gatebook.persistence.shared.writer;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.springframework.stereotype.Component;

/** Hands each precondition to the checker that knows its type. One that none knows fails its write, and never passes. */
@Component
public class Preconditions {
    private final List<PreconditionChecker> checkers;

    Preconditions(List<PreconditionChecker> checkers) {
        this.checkers = checkers;
    }

    public void requireKnown(Precondition precondition) {
        if (checkers.stream().noneMatch(checker -> checker.handles(precondition))) {
            throw new IllegalStateException(
                    "Nothing checks the precondition " + precondition.getClass().getName());
        }
    }

    public List<String> subjectsChangedBy(ChainId chain, DomainEvent event) {
        List<String> subjects = new ArrayList<>();
        checkers.forEach(checker -> subjects.addAll(checker.subjectsChangedBy(chain, event)));
        return subjects;
    }

    /** Blocks. */
    Set<Requirement> failing(Connection connection, List<Append> batch) throws SQLException {
        Set<Requirement> failing = new HashSet<>();
        for (PreconditionChecker checker : checkers) {
            List<Requirement> own = batch.stream()
                    .flatMap(append -> append.requirements.stream())
                    .filter(requirement -> checker.handles(requirement.precondition()))
                    .distinct()
                    .toList();
            if (!own.isEmpty()) {
                failing.addAll(checker.failing(connection, own));
            }
        }
        return failing;
    }
}
