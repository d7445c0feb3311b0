package dev.gatebook.persistence.permissions.model;

import dev.gatebook.application.shared.ledger.Precondition;
import dev.gatebook.domain.permissions.model.RelationEvent;
import dev.gatebook.domain.permissions.model.ResourceEvent;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.TypeEvent;
import dev.gatebook.domain.shared.id.ChainId;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import java.util.List;

/** What a write found by a lookup. The writer looks again under the head's lock, and a difference is a conflict. */
record RelationPrecondition(Lookup lookup, String found) implements Precondition {
    private static final String ANY_ADDITION = "addition";

    /**
     * The names under which {@link #changedBy} reports what could make this wrong. The second look does not see
     * its own batch, so the writer keeps such writes apart. A user's or a group's name is its stream.
     */
    @Override
    public List<String> subjects() {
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

    static List<String> changedBy(ChainId chain, DomainEvent any) {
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
