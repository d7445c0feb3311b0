package dev.gatebook.persistence.permissions.model;

import dev.gatebook.domain.permissions.model.RelationEvent;
import dev.gatebook.domain.permissions.model.ResourceEvent;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.TypeEvent;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What a write found by a lookup. The writer looks again under the head's lock, and a difference is a conflict. */
public record RelationPrecondition(Lookup lookup, String found) {
    private static final String ANY_ADDITION = "addition";

    /** Those that no longer hold. Blocks. */
    public static Set<RelationPrecondition> outdated(Connection connection, List<RelationPrecondition> premises)
            throws SQLException {
        if (premises.isEmpty()) {
            return Set.of();
        }
        List<String> now = Lookup.read(
                connection, premises.stream().map(RelationPrecondition::lookup).toList());
        return IntStream.range(0, premises.size())
                .filter(index -> !premises.get(index).found.equals(now.get(index)))
                .mapToObj(premises::get)
                .collect(Collectors.toSet());
    }

    /**
     * The names under which {@link #changedBy} reports what could make this premise wrong. The second look does not see
     * its own batch, so the writer keeps such writes apart. A user's or a group's name is its stream.
     */
    public List<String> dependsOn() {
        ChainId chain = lookup.chain();
        List<String> key = lookup.key();
        return switch (lookup.fact()) {
            case MODEL, ATTRIBUTES, LINKS -> List.of(name(chain, key));
            case TUPLE_ID ->
                found.isEmpty()
                        ? List.of(name(chain, key))
                        : List.of(
                                name(chain, key),
                                name(chain, key.subList(0, 2)),
                                name(chain, key.subList(4, 6)),
                                key.get(5));
            case INNER_LINKS, KINDS, NAMED_AS_SET, TYPE_IN_USE -> List.of(name(chain, List.of(ANY_ADDITION)));
        };
    }

    public static List<String> changedBy(ChainId chain, DomainEvent any) {
        if (any instanceof RelationEvent event) {
            List<String> key = TupleRows.of(event.tuple());
            return List.of(name(chain, key), name(chain, key.subList(0, 3)), name(chain, List.of(ANY_ADDITION)));
        } else if (any instanceof ResourceEvent event) {
            ResourceRef resource = event.resource();
            return List.of(
                    name(chain, List.of(resource.type(), resource.externalId())), name(chain, List.of(ANY_ADDITION)));
        }
        return any instanceof TypeEvent ? List.of(name(chain, List.of())) : List.of();
    }

    private static String name(ChainId chain, List<String> key) {
        return chain.value() + key;
    }
}
