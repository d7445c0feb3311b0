package dev.gatebook.bootstrap.permissions.evaluation;

import dev.gatebook.bootstrap.support.Http;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** What the permission rules mean, worked out the slow way: every goal at once, again and again until nothing changes. */
final class NaiveEvaluator {
    /** Each subtracted part of a rule is a goal of its own. */
    private record Goal(String resource, String relation, JsonNode rule) {
        @Override
        public int hashCode() {
            return 31 * resource.hashCode() + relation.hashCode() + (rule == null ? 0 : 7);
        }
    }

    record Fact(String resource, String relation, String subject) {
        @Override
        public String toString() {
            return resource + " " + relation + " " + subject;
        }
    }

    /** For each type, the rule of each relation. */
    final Map<String, Map<String, JsonNode>> types = new TreeMap<>();

    final Set<Fact> facts = new LinkedHashSet<>();
    final Set<String> resources = new TreeSet<>();
    final Set<String> deletedUsers = new HashSet<>();

    NaiveEvaluator() {
        types.put("group", Map.of("member", Http.JSON.readTree("{\"kind\":\"this\"}")));
    }

    /** Each "resource relation" that the subject holds: the well-founded model, by alternating fixed points. */
    Set<String> heldBy(String subject) {
        Set<Goal> goals = new HashSet<>();
        Stream.concat(
                        resources.stream(),
                        facts.stream().flatMap(fact -> Stream.of(fact.resource(), objectOf(fact.subject()))))
                .distinct()
                .forEach(resource -> relationsOf(resource).forEach((name, rule) -> {
                    goals.add(new Goal(resource, name, null));

                    addSubtracted(goals, resource, name, rule);
                }));
        Set<Goal> certain = Set.of();
        while (!deletedUsers.contains(subject)) {
            Set<Goal> next = leastFixedPoint(goals, subject, leastFixedPoint(goals, subject, certain));
            if (next.equals(certain)) {
                break;
            }
            certain = next;
        }
        return certain.stream()
                .filter(goal -> goal.rule() == null)
                .map(goal -> goal.resource() + " " + goal.relation())
                .collect(Collectors.toSet());
    }

    /** Every subject that a tuple names, and every set, on any way from the relation. */
    Set<String> reachedFrom(String resource, String relation) {
        Set<String> reached = new HashSet<>(Set.of(resource + "#" + relation));
        for (int size = 0; size != reached.size(); ) {
            size = reached.size();
            for (String set : List.copyOf(reached)) {
                if (set.contains("#")) {
                    reached.addAll(stepsFrom(set, true));
                }
            }
        }
        return reached;
    }

    boolean hasLoopOfParents() {
        return resources.stream()
                .anyMatch(resource -> relationsOf(resource).keySet().stream().anyMatch(relation -> {
                    Set<String> reached = new HashSet<>(stepsFrom(resource + "#" + relation, false));
                    for (int size = 0; size != reached.size(); ) {
                        size = reached.size();
                        List.copyOf(reached).forEach(set -> reached.addAll(stepsFrom(set, false)));
                    }
                    return reached.contains(resource + "#" + relation);
                }));
    }

    static String objectOf(String subject) {
        return subject.contains("#") ? subject.substring(0, subject.indexOf('#')) : subject;
    }

    static String typeOf(String text) {
        return text.substring(0, text.indexOf(':'));
    }

    /** A group stands for its members. */
    static String spelledOut(String subject) {
        return subject.startsWith("group:grp_") ? objectOf(subject) + "#member" : subject;
    }

    private List<String> stepsFrom(String set, boolean withOwnTuples) {
        String resource = objectOf(set);
        String relation = set.substring(resource.length() + 1);
        List<String> steps = new ArrayList<>();
        nodes(relationsOf(resource).get(relation)).forEach(node -> {
            switch (node.get("kind").asString()) {
                case "this" ->
                    subjects(resource, relation).filter(any -> withOwnTuples).forEach(steps::add);
                case "computed" ->
                    steps.add(resource + "#" + node.get("relation").asString());
                case "tuple_to_userset" -> parentSets(resource, node).forEach(steps::add);
                default -> {}
            }
        });
        return steps;
    }

    private Set<Goal> leastFixedPoint(Set<Goal> goals, String subject, Set<Goal> subtracted) {
        Set<Goal> held = new HashSet<>();
        for (int size = -1; size != held.size(); ) {
            size = held.size();
            for (Goal goal : goals) {
                boolean own = goal.rule() == null;
                if ((own && spelledOut(subject).equals(goal.resource() + "#" + goal.relation()))
                        || holds(
                                goal,
                                own ? relationsOf(goal.resource()).get(goal.relation()) : goal.rule(),
                                subject,
                                held,
                                subtracted)) {
                    held.add(goal);
                }
            }
        }
        return held;
    }

    private boolean holds(Goal goal, JsonNode rule, String subject, Set<Goal> held, Set<Goal> subtracted) {
        Predicate<String> inSet =
                set -> set.contains("#") && held.contains(new Goal(objectOf(set), set.split("#", -1)[1], null));
        Predicate<JsonNode> part = inner -> holds(goal, inner, subject, held, subtracted);
        return switch (rule.get("kind").asString()) {
            case "this" ->
                subjects(goal.resource(), goal.relation())
                        .anyMatch(named -> inSet.test(named)
                                || (!subject.contains("#")
                                        && (named.equals(subject) || named.equals(typeOf(subject) + ":*"))));
            case "computed" ->
                inSet.test(goal.resource() + "#" + rule.get("relation").asString());
            case "tuple_to_userset" -> parentSets(goal.resource(), rule).anyMatch(inSet);
            case "union" -> rule.get("of").valueStream().anyMatch(part);
            case "intersection" -> rule.get("of").valueStream().allMatch(part);
            default ->
                part.test(rule.get("base"))
                        && !subtracted.contains(new Goal(goal.resource(), goal.relation(), rule.get("subtract")));
        };
    }

    private Stream<String> parentSets(String resource, JsonNode rule) {
        String relation = rule.get("computed").asString();
        return subjects(resource, rule.get("tupleset").asString())
                .map(NaiveEvaluator::objectOf)
                .filter(parent -> relationsOf(parent).containsKey(relation))
                .map(parent -> parent + "#" + relation);
    }

    private Stream<String> subjects(String resource, String relation) {
        return facts.stream()
                .filter(fact ->
                        fact.resource().equals(resource) && fact.relation().equals(relation))
                .map(fact -> spelledOut(fact.subject()));
    }

    private Map<String, JsonNode> relationsOf(String resource) {
        return types.getOrDefault(typeOf(resource), Map.of());
    }

    private static void addSubtracted(Set<Goal> goals, String resource, String relation, JsonNode rule) {
        nodes(rule)
                .filter(node -> node.has("subtract"))
                .forEach(node -> goals.add(new Goal(resource, relation, node.get("subtract"))));
    }

    static Stream<JsonNode> nodes(JsonNode rule) {
        Stream<JsonNode> parts =
                Stream.concat(rule.path("of").valueStream(), Stream.of(rule.get("base"), rule.get("subtract")));
        return Stream.concat(Stream.of(rule), parts.filter(Objects::nonNull).flatMap(NaiveEvaluator::nodes));
    }
}
