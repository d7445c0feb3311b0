package dev.gatebook.persistence.shared.event;

import static java.util.Objects.requireNonNull;

import dev.gatebook.domain.shared.ledger.ContextModel;
import dev.gatebook.domain.shared.ledger.DomainEvent;
import dev.gatebook.domain.shared.ledger.PruningStage;
import dev.gatebook.domain.shared.ledger.Stored;
import dev.gatebook.domain.shared.ledger.Upcaster;
import dev.gatebook.persistence.shared.json.Sealing;
import dev.gatebook.persistence.shared.json.StoredJson;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The events that can be stored, by their stable names, and the way from each earlier revision to today's. */
public final class EventCatalog {
    public static final EventCatalog ALL = new EventCatalog(ContextModel.all());

    private record Revision(String event, int number) {}

    private final Map<String, Class<? extends DomainEvent>> types;
    private final Map<Revision, Upcaster> upcasters;

    /** Fails if two events share a name, or an earlier revision has no upcaster. */
    EventCatalog(List<ContextModel> models) {
        this.types = models.stream()
                .flatMap(model -> model.events().stream())
                .collect(Collectors.toUnmodifiableMap(type -> formatOf(type).value(), type -> type));
        this.upcasters = models.stream()
                .flatMap(model -> model.upcasters().stream())
                .collect(Collectors.toUnmodifiableMap(
                        upcaster -> new Revision(upcaster.event(), upcaster.from()), upcaster -> upcaster));
        types.forEach((name, type) ->
                IntStream.range(1, formatOf(type).revision()).forEach(earlier -> upcasterFrom(name, earlier)));
    }

    public static Stored formatOf(Class<?> type) {
        return requireNonNull(type.getAnnotation(Stored.class), type::getName);
    }

    public static String[] namesOf(Collection<? extends Class<?>> types) {
        return types.stream().map(type -> formatOf(type).value()).sorted().toArray(String[]::new);
    }

    public Set<String> names() {
        return types.keySet();
    }

    public String[] restatingNames() {
        return namesOfAll(type -> formatOf(type).restatesStream());
    }

    public String[] namesPruned(PruningStage stage) {
        return namesOfAll(type -> formatOf(type).pruned() == stage);
    }

    public DomainEvent decode(String name, int revision, byte[] payload, Sealing.Opener opener) {
        Class<? extends DomainEvent> type = types.get(name);
        if (type == null || revision > formatOf(type).revision()) {
            throw new IllegalStateException(
                    "This version of Gatebook cannot read revision " + revision + " of the event " + name);
        }
        byte[] current = payload;
        for (int from = revision; from < formatOf(type).revision(); from++) {
            current = StoredJson.edit(current, upcasterFrom(name, from).step());
        }
        return StoredJson.read(current, type, opener);
    }

    private Upcaster upcasterFrom(String name, int revision) {
        Upcaster upcaster = upcasters.get(new Revision(name, revision));
        if (upcaster == null) {
            throw new IllegalStateException("No upcaster reads revision " + revision + " of the event " + name);
        }
        return upcaster;
    }

    public String[] namesOfAll(Predicate<Class<?>> wanted) {
        return namesOf(types.values().stream().filter(wanted).toList());
    }
}
