package dev.gatebook.domain.permissions.model;

import dev.gatebook.domain.shared.value.Refusal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * Keeps a tuple_to_userset walk from returning to the same resource and relation. It searches depth first, visits
 * nothing twice, and leaves out the relations that the model gives no way back to.
 */
final class ParentLoops {
    private static final int MAX_RESOURCES = 100_000;

    private record Place(ResourceRef resource, Relation relation) {}

    private record Frame(Place place, Iterator<Place> onward) {}

    private record ParentEdge(ResourceRef resource, String tupleset) {}

    private final Model model;
    private final Function<ParentEdge, List<ResourceRef>> parents;
    private final Map<ParentEdge, List<ResourceRef>> links = new HashMap<>();
    private final Set<Place> cleared = new HashSet<>();

    private ParentLoops(Model model, Function<ParentEdge, List<ResourceRef>> parents) {
        this.model = model;
        this.parents = parents;
    }

    /** Judges the stored graph as it will be with some tuples added and some removed. */
    static ParentLoops after(Model model, StoredRelations stored, Collection<Tuple> added, Collection<Tuple> removed) {
        Map<ParentEdge, List<ResourceRef>> gained = byLink(added);
        Map<ParentEdge, List<ResourceRef>> lost = byLink(removed);
        return new ParentLoops(model, link -> {
            Set<ResourceRef> parents = new LinkedHashSet<>(stored.links(link.resource(), link.tupleset()));
            lost.getOrDefault(link, List.of()).forEach(parents::remove);
            parents.addAll(gained.getOrDefault(link, List.of()));
            return List.copyOf(parents);
        });
    }

    /** Searches from every resource of a type, and so reads each tupleset whole. */
    static void refuseAnyIn(String type, Model model, StoredRelations stored) {
        Map<Relation, Map<ParentEdge, List<ResourceRef>>> read = new HashMap<>();
        Function<Relation, Map<ParentEdge, List<ResourceRef>>> whole =
                tupleset -> read.computeIfAbsent(tupleset, unread -> {
                    List<Tuple> tuples = stored.innerLinks(tupleset, MAX_RESOURCES + 1);
                    requireFew("relations", tuples.size());
                    return byLink(tuples);
                });
        ParentLoops loops = new ParentLoops(
                model,
                link -> whole.apply(model.relation(link.resource().type(), link.tupleset()))
                        .getOrDefault(link, List.of()));
        for (Relation tupleset : model.relationsOf(type)) {
            for (String name : loops.inheritedOver(tupleset)) {
                whole.apply(tupleset).values().stream()
                        .flatMap(List::stream)
                        .forEach(parent -> loops.search("relations", parent, name));
            }
        }
    }

    void refuseAnyThrough(Tuple tuple) {
        Relation relation = model.relation(tuple.resource().type(), tuple.relation());
        if (relation.isTupleset()) {
            inheritedOver(relation)
                    .forEach(name -> search("subject", tuple.subject().asResource(), name));
        }
    }

    /** The relations that recursive ones inherit over the tupleset. */
    private List<String> inheritedOver(Relation tupleset) {
        Set<String> names = new LinkedHashSet<>();
        for (Relation relation : model.relationsOf(tupleset.type())) {
            for (Rule leaf : relation.leaves()) {
                if (leaf instanceof Rule.Inherited rule
                        && rule.tupleset().equals(tupleset.name())
                        && model.isRecursive(relation)) {
                    names.add(rule.relation());
                }
            }
        }
        return List.copyOf(names);
    }

    private void search(String field, ResourceRef start, String relation) {
        Deque<Frame> path = new ArrayDeque<>();
        Set<Place> onPath = new HashSet<>();
        Iterator<Place> first = place(start, relation).iterator();
        while (first.hasNext() || !path.isEmpty()) {
            Iterator<Place> onward = path.isEmpty() ? first : path.getLast().onward();
            if (!onward.hasNext()) {
                Place done = path.removeLast().place();
                onPath.remove(done);
                cleared.add(done);
                continue;
            }
            Place next = onward.next();
            if (!cleared.contains(next)) {
                if (!onPath.add(next)) {
                    throw Refusal.invalid(
                            "cycle_detected",
                            field,
                            "would make " + next.resource() + " inherit "
                                    + next.relation().name() + " from itself");
                }
                path.addLast(new Frame(next, onwardFrom(next).iterator()));
                requireFew(field, links.size());
            }
        }
    }

    private List<Place> onwardFrom(Place from) {
        List<Place> onward = new ArrayList<>();
        for (Rule leaf : from.relation().leaves()) {
            if (leaf instanceof Rule.Computed computed) {
                onward.addAll(place(from.resource(), computed.relation()));
            } else if (leaf instanceof Rule.Inherited inherited) {
                links.computeIfAbsent(new ParentEdge(from.resource(), inherited.tupleset()), parents)
                        .forEach(parent -> onward.addAll(place(parent, inherited.relation())));
            }
        }
        return onward;
    }

    /** None if no loop can pass through it. */
    private List<Place> place(ResourceRef resource, String name) {
        Relation relation = model.find(resource.type(), name);
        return relation != null && model.isRecursive(relation) ? List.of(new Place(resource, relation)) : List.of();
    }

    private static void requireFew(String field, int resources) {
        if (resources > MAX_RESOURCES) {
            throw Refusal.invalid(
                    "walk_too_large", field, "needs a search for loops among more than " + MAX_RESOURCES + " parents");
        }
    }

    private static Map<ParentEdge, List<ResourceRef>> byLink(Collection<Tuple> tuples) {
        return tuples.stream()
                .collect(Collectors.groupingBy(
                        tuple -> new ParentEdge(tuple.resource(), tuple.relation()),
                        Collectors.mapping(tuple -> tuple.subject().asResource(), Collectors.toList())));
    }
}
