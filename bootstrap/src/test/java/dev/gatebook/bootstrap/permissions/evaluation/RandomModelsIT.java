package dev.gatebook.bootstrap.permissions.evaluation;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.audit.history.HistoricalState;
import dev.gatebook.application.shared.ledger.Chains;
import dev.gatebook.bootstrap.support.Permissions;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.domain.permissions.evaluation.ForwardGraph;
import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.permissions.evaluation.IdPage;
import dev.gatebook.domain.permissions.evaluation.Reason;
import dev.gatebook.domain.permissions.evaluation.ResourceList;
import dev.gatebook.domain.permissions.evaluation.SubjectChecks;
import dev.gatebook.domain.permissions.evaluation.SubjectList;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.SubjectType;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.permissions.index.IndexedGraphs;
import dev.gatebook.persistence.permissions.model.Snapshots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** More seeds: {@code -Dpermissions.seeds=400}. */
class RandomModelsIT {
    private static final int SEEDS = Integer.getInteger("permissions.seeds", 20);
    private static final int WRITES = 8;

    private final Map<String, Integer> tally = new TreeMap<>();

    @Test
    void checksAndBothListsAgreeWithANaiveEvaluatorAfterEveryWrite() {
        Permissions api = new Permissions(TestServer.shared().newTenant()).indexed();
        TenantId tenant = new TenantId(api.tenant().id());
        List<Runnable> later = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomWorld world = new RandomWorld(api, seed, tally);
            for (int write = 1; write <= WRITES; write++) {
                world.change();
                Comparison comparison = new Comparison(world, "seed " + seed + ", write " + write);
                TestServer.shared()
                        .part(IndexedGraphs.class)
                        .ask(tenant, comparison::everything)
                        .block();
                if (write == WRITES / 2) {
                    long position = TestServer.shared()
                            .part(Chains.class)
                            .head(tenant)
                            .block()
                            .position();
                    Map<String, Boolean> then = comparison.expectedChecks();
                    later.add(() -> TestServer.shared()
                            .part(HistoricalState.class)
                            .ask(tenant, position, graph -> compareChecks(graph, then))
                            .block());
                }
                if (write == WRITES) {
                    TestServer.shared().part(Snapshots.class).ask(tenant, comparison::some);
                }
            }
        }

        later.forEach(Runnable::run);
        assertThat(api.isIndexed()).isTrue();
        assertThat(tally).containsKeys("bulk taken", "bulk cycle_detected", "type taken", "type relation_in_use");
        assertThat(tally.get("yes")).isGreaterThan(tally.get("no") / 20);
    }

    private final class Comparison {
        private final RandomWorld world;
        private final String place;
        private final List<String> subjects = new ArrayList<>();
        private final Map<String, Set<String>> held = new HashMap<>();

        Comparison(RandomWorld world, String place) {
            this.world = world;
            this.place = place + ": " + world.naive.types + " " + world.naive.facts;
            subjects.addAll(world.users);
            subjects.addAll(world.groups);
            subjects.addAll(List.of("user:*", "user:stranger", world.types.get(0) + ":0"));
            world.naive.resources.stream().limit(1).forEach(resource -> subjects.add(resource + "#r1"));
        }

        boolean everything(Graph graph) {
            subjects.forEach(subject -> compareSubject(graph, subject));
            world.naive.resources.forEach(resource -> compareResource(graph, resource));
            return true;
        }

        /** By "subject relation resource". */
        Map<String, Boolean> expectedChecks() {
            Map<String, Boolean> expected = new HashMap<>();
            subjects.forEach(subject -> world.naive.resources.stream()
                    .filter(resource -> world.naive.facts.stream()
                            .anyMatch(fact -> fact.resource().equals(resource)))
                    .forEach(resource -> RandomWorld.RELATIONS.forEach(relation -> expected.put(
                            subject + " " + relation + " " + resource, holds(subject, resource, relation)))));
            return expected;
        }

        boolean some(Graph graph) {
            compareSubject(graph, world.pick(world.users));
            compareSubject(graph, world.pick(subjects));
            world.naive.resources.stream().limit(1).forEach(resource -> compareResource(graph, resource));
            return true;
        }

        private void compareSubject(Graph graph, String text) {
            SubjectRef subject = subject(text);
            SubjectChecks batch = new SubjectChecks(graph, subject);
            for (String relation : RandomWorld.RELATIONS) {
                for (String resource : world.naive.resources) {
                    boolean expected = holds(text, resource, relation);
                    SubjectChecks.Verdict verdict = new SubjectChecks(graph, subject).explain(relation, ref(resource));
                    assertThat(List.of(verdict.allowed(), batch.allows(relation, ref(resource))))
                            .as(() -> text + " " + relation + " " + resource + " at " + place)
                            .containsOnly(expected);
                    verdict.reasons().forEach(this::requireStored);
                    tally.merge(expected ? "yes" : "no", 1, Integer::sum);
                }
                for (String type : world.types) {
                    List<String> expected = world.naive.resources.stream()
                            .filter(resource -> resource.startsWith(type + ":") && holds(text, resource, relation))
                            .map(resource -> ref(resource).externalId())
                            .toList();
                    assertThat(List.of(
                                    all(after -> new ResourceList(graph, subject, relation, type).walkBack(after, 2)),
                                    all(after -> new ResourceList(graph, subject, relation, type).scan(after, 1))))
                            .as(() -> text + " " + relation + " " + type + " at " + place)
                            .containsOnly(expected);
                }
            }
        }

        private void compareResource(Graph graph, String resource) {
            for (String relation : RandomWorld.RELATIONS) {
                Set<String> reached = world.naive.reachedFrom(resource, relation);
                for (String kind : List.of("user", "group", world.types.get(0), world.types.get(1) + "#r1")) {
                    List<String> expected = reached.stream()
                            .map(subject -> subject.replace("#member", ""))
                            .filter(subject ->
                                    subject.replaceFirst(":[^#]+", "").equals(kind)
                                            && holds(subject, resource, relation))
                            .map(subject -> Permissions.subject(subject).get("id"))
                            .sorted()
                            .toList();
                    assertThat(all(after -> new SubjectList(
                                            graph, ref(resource), relation, SubjectType.parse("kind", kind))
                                    .page(after, 2)))
                            .as(() -> kind + " " + relation + " " + resource + " at " + place)
                            .isEqualTo(expected);
                }
            }
        }

        private void requireStored(Reason reason) {
            SubjectRef.Form named = reason.subject();
            if (named != null) {
                String subject =
                        named.type() + ":" + named.id() + (named.relation() == null ? "" : "#" + named.relation());
                String relation = reason.rewrite().equals("this") ? reason.via() : "parent";
                assertThat(world.naive.facts.contains(
                                new NaiveEvaluator.Fact(reason.resource().toString(), relation, subject)))
                        .as(() -> reason + " at " + place)
                        .isTrue();
            }
        }

        private boolean holds(String subject, String resource, String relation) {
            return held.computeIfAbsent(subject, world.naive::heldBy).contains(resource + " " + relation);
        }
    }

    private static boolean compareChecks(ForwardGraph past, Map<String, Boolean> expected) {
        expected.forEach((check, allowed) -> {
            String[] parts = check.split(" ", 3);
            assertThat(new SubjectChecks(past, subject(parts[0])).allows(parts[1], ref(parts[2])))
                    .as("%s in the past", check)
                    .isEqualTo(allowed);
        });
        return true;
    }

    private static SubjectRef subject(String text) {
        Map<String, String> parts = Permissions.subject(text);
        return SubjectRef.parse(new SubjectRef.Form(parts.get("type"), parts.get("id"), parts.get("relation")));
    }

    private static List<String> all(Function<String, IdPage> pages) {
        List<String> ids = new ArrayList<>();
        for (String after = ""; after != null; ) {
            IdPage page = pages.apply(after);
            ids.addAll(page.ids());
            after = page.resumeAfter();
        }
        return ids;
    }

    private static ResourceRef ref(String resource) {
        String[] parts = resource.split(":", 2);
        return new ResourceRef(parts[0], parts[1]);
    }
}
