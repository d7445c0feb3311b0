package dev.gatebook.bootstrap.permissions.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.Reply;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A random model and random writes to it, made through the API and mirrored in a {@link NaiveEvaluator}. */
final class RandomWorld {
    static final List<String> RELATIONS = List.of("r0", "r1", "r2", "r3");

    final NaiveEvaluator naive = new NaiveEvaluator();
    final List<String> types;
    final List<String> users = new ArrayList<>();
    final List<String> groups = new ArrayList<>();
    /** How often each kind of write had each status. */
    final Map<String, Integer> tally;

    private final Permissions api;
    private final Random random;
    private final long seed;
    private final Map<String, List<String>> admitted = new HashMap<>();

    RandomWorld(Permissions api, long seed, Map<String, Integer> tally) {
        this.api = api;
        this.seed = seed;
        this.tally = tally;
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.types = List.of("a" + seed, "b" + seed);
        for (int index = 0; index < 3; index++) {
            users.add("user:"
                    + api.tenant()
                            .admin()
                            .post("/api/v1/users", "{'email':'u%d.%d@example.com'}".formatted(seed, index))
                            .expect(201)
                            .id());
        }
        groups.add("group:" + api.group("g" + seed));
        types.forEach(type -> api.define(type, randomType(type)).expect(201));
        toggleMember(groups.get(0), users.get(0));
        for (int count = 0; count < 10; count++) {
            writeTuples();
        }
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    void change() {
        int dice = random.nextInt(40);
        if (dice < 24) {
            writeTuples();
        } else if (dice < 31 && !groups.isEmpty()) {
            toggleMember(pick(groups), pick(users));
        } else if (dice < 34 && !naive.resources.isEmpty()) {
            String resource = pick(List.copyOf(naive.resources));
            delete(Permissions.RESOURCES + "/" + resource.replace(':', '/'), resource);
        } else if (dice == 34) {
            String user = pick(users);
            if (naive.deletedUsers.add(user)) {
                delete("/api/v1/users/" + user.substring("user:".length()), user);
            }
        } else if (dice == 35 && !groups.isEmpty()) {
            String group = groups.remove(0);
            delete("/api/v1/groups/" + group.substring("group:".length()), group);
        } else {
            redefine(pick(types));
        }
    }

    private void delete(String path, String what) {
        api.tenant().admin().delete(path).expect(204);
        naive.resources.remove(what);
        naive.facts.removeIf(fact -> fact.resource().equals(what)
                || NaiveEvaluator.objectOf(fact.subject()).equals(what));
    }

    private void toggleMember(String group, String user) {
        NaiveEvaluator.Fact fact = new NaiveEvaluator.Fact(group, "member", user);
        String groupId = group.substring("group:".length());
        String userId = user.substring("user:".length());
        if (naive.facts.remove(fact)) {
            api.tenant()
                    .admin()
                    .delete("/api/v1/groups/" + groupId + "/members/" + userId)
                    .expect(204);
        } else if (!naive.deletedUsers.contains(user)) {
            api.join(groupId, userId);
            naive.facts.add(fact);
        }
    }

    private void writeTuples() {
        Set<NaiveEvaluator.Fact> factsBefore = new LinkedHashSet<>(naive.facts);
        Set<String> resourcesBefore = Set.copyOf(naive.resources);
        List<String> operations = new ArrayList<>();
        for (int count = 1 + random.nextInt(12); count > 0; count--) {
            NaiveEvaluator.Fact fact = randomFact();
            List<NaiveEvaluator.Fact> own = naive.facts.stream()
                    .filter(each -> !each.resource().startsWith("group:"))
                    .toList();
            if (random.nextInt(6) == 0 && !own.isEmpty()) {
                fact = pick(own);
                naive.facts.remove(fact);
                operations.add("-" + fact);
            } else if (fits(fact) && !naive.deletedUsers.contains(fact.subject())) {
                naive.facts.add(fact);
                operations.add(fact.toString());
            }
        }
        naive.facts.stream()
                .flatMap(fact -> Stream.of(fact.resource(), NaiveEvaluator.objectOf(fact.subject())))
                .filter(named -> types.contains(NaiveEvaluator.typeOf(named)) && !named.endsWith("*"))
                .forEach(naive.resources::add);
        if (!isTaken(
                "bulk",
                api.bulk(operations.toArray(String[]::new)),
                naive.hasLoopOfParents() ? "cycle_detected" : null)) {
            naive.facts.clear();
            naive.facts.addAll(factsBefore);
            naive.resources.retainAll(resourcesBefore);
        }
    }

    private void redefine(String type) {
        Map<String, JsonNode> rulesBefore = naive.types.get(type);
        Map<String, List<String>> admittedBefore = new HashMap<>(admitted);
        Reply reply = api.redefine(type, randomType(type));
        boolean allFit = naive.facts.stream().allMatch(fact -> fact.resource().startsWith("group:") || fits(fact));
        if (!isTaken("type", reply, !allFit ? "relation_in_use" : naive.hasLoopOfParents() ? "cycle_detected" : null)) {
            naive.types.put(type, rulesBefore);
            admitted.putAll(admittedBefore);
        }
    }

    private boolean isTaken(String kind, Reply reply, String error) {
        assertThat(reply.error()).as("seed %d: %s", seed, reply.body()).isEqualTo(error);
        tally.merge(kind + " " + (error == null ? "taken" : error), 1, Integer::sum);
        return error == null;
    }

    private boolean fits(NaiveEvaluator.Fact fact) {
        String type = NaiveEvaluator.typeOf(fact.resource());
        List<String> kinds = admitted.get(type + " " + fact.relation());
        return isDirect(naive.types.get(type).get(fact.relation()))
                && (kinds.isEmpty() || kinds.contains(fact.subject().replaceFirst(":[^*#]+", "")));
    }

    private NaiveEvaluator.Fact randomFact() {
        String group = groups.isEmpty() ? "user:stranger" : groups.get(0);
        if (random.nextInt(5) == 0) {
            return new NaiveEvaluator.Fact(
                    randomResource(), "parent", random.nextInt(8) == 0 ? group : randomResource());
        }
        String set = randomResource() + "#" + pick(RELATIONS);
        String rare =
                pick(List.of("user:*", "user:*", pick(types) + ":*", "group:*", randomResource(), "user:stranger"));
        return new NaiveEvaluator.Fact(
                randomResource(),
                pick(RELATIONS),
                pick(List.of(pick(users), pick(users), set, set, set, group, rare, rare)));
    }

    private String randomResource() {
        return pick(types) + ":" + random.nextInt(3);
    }

    private String[] randomType(String type) {
        Map<String, JsonNode> rules = new LinkedHashMap<>(Map.of("parent", json(Permissions.THIS)));
        RELATIONS.forEach(name -> rules.put(name, json(randomRule(RELATIONS.indexOf(name), 0))));
        naive.types.put(type, rules);
        return rules.entrySet().stream()
                .map(rule -> {
                    boolean limited = isDirect(rule.getValue()) && random.nextInt(3) == 0;
                    List<String> kinds = !limited
                            ? List.of()
                            : rule.getKey().equals("parent")
                                    ? List.of(pick(types), "group")
                                    : List.of(
                                            "user",
                                            pick(List.of("user:*", "group")),
                                            pick(types) + "#" + pick(RELATIONS),
                                            pick(types) + "#" + pick(RELATIONS));
                    admitted.put(type + " " + rule.getKey(), kinds);
                    return Http.JSON.writeValueAsString(Map.of(
                            "name", rule.getKey(), "rewrites", List.of(rule.getValue()), "subject_types", kinds));
                })
                .toArray(String[]::new);
    }

    /** A relation is computed only from earlier ones, since a type may not compute in a circle. */
    private String randomRule(int relation, int depth) {
        int dice = depth == 0 ? 3 + random.nextInt(9) : random.nextInt(depth < 2 ? 10 : 7);
        return switch (dice) {
            case 0, 1, 3 -> Permissions.THIS;
            case 2, 4 ->
                relation == 0 ? Permissions.THIS : Permissions.computed(RELATIONS.get(random.nextInt(relation)));
            case 5, 6 -> Permissions.inherited("parent", random.nextInt(8) == 0 ? "member" : pick(RELATIONS));
            case 7 -> Permissions.both(randomRule(relation, depth + 1), randomRule(relation, depth + 1));
            case 8, 11 -> Permissions.except(randomRule(relation, depth + 1), randomRule(relation, depth + 1));
            default -> "{'kind':'union','of':[%s,%s]}".formatted(Permissions.THIS, randomRule(relation, depth + 1));
        };
    }

    private static boolean isDirect(JsonNode rule) {
        return NaiveEvaluator.nodes(rule)
                .anyMatch(node -> node.get("kind").asString().equals("this"));
    }

    private static JsonNode json(String text) {
        return Http.JSON.readTree(text.replace('\'', '"'));
    }
}
