package dev.gatebook.persistence.permissions.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gatebook.domain.permissions.evaluation.Graph;
import dev.gatebook.domain.permissions.evaluation.IdPage;
import dev.gatebook.domain.permissions.evaluation.ResourceList;
import dev.gatebook.domain.permissions.evaluation.SubjectChecks;
import dev.gatebook.domain.permissions.evaluation.SubjectList;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.RelationDefinition;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.Rewrite;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.SubjectType;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.permissions.model.TypeDefinition;
import dev.gatebook.domain.shared.value.Refusal;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.util.ReflectionUtils;

/** Work is counted in steps through the index, so a walk that grew with the number of paths would be broken off. */
class WalkCostTest {
    private static final Rewrite OWN = rewrite("this", null, null, null);
    private static final Rewrite FROM_PARENTS = rewrite("tuple_to_userset", null, "parent", "viewer");
    private static final Rewrite BANNED = rewrite("computed", "banned", null, null);
    private static final Model MODEL = Model.of(List.of(new TypeDefinition(
            "node",
            null,
            List.of(
                    new RelationDefinition("parent", List.of(), List.of("node")),
                    new RelationDefinition("banned", List.of(), null),
                    new RelationDefinition("member", List.of(), null),
                    new RelationDefinition(
                            "viewer",
                            List.of(new Rewrite(
                                    "exclusion",
                                    null,
                                    null,
                                    null,
                                    null,
                                    new Rewrite("union", null, null, null, List.of(OWN, FROM_PARENTS), null, null),
                                    BANNED)),
                            null)),
            Map.of())));
    private static final SubjectType USERS = SubjectType.parse("kind", "user");

    private final TupleIndex index = new TupleIndex();
    private int tuples;

    @Test
    void diamondsOnDiamondsCostTheirSize() {
        for (int level = 0; level < 90; level++) {
            for (int link = 0; link < 16; link++) {
                add(level + "-" + link / 4, "parent", "node", (level + 1) + "-" + link % 4, null);
            }
        }
        add("90-0", "viewer", "user", "ada", null);

        assertThat(allows("eve", "viewer", "0-0")).isFalse();
        assertThat(new SubjectChecks(linear(), user("ada"))
                        .explain("viewer", node("0-0"))
                        .reasons())
                .hasSize(182);
        assertThat(new ResourceList(linear(), user("ada"), "viewer", "node")
                        .walkBack("", 1000)
                        .ids())
                .hasSize(361);
        assertThat(new SubjectList(linear(), node("0-0"), "viewer", USERS)
                        .page("", 10)
                        .ids())
                .containsExactly("ada");
    }

    @Test
    void setsThatAllHoldEachOtherCostTheirSizeAndAreNotDeep() {
        for (int link = 0; link < 200 * 200; link++) {
            add("t" + link / 200, "member", "node", "t" + link % 200, "member");
        }
        add("t199", "member", "user", "ada", null);

        assertThat(allows("eve", "member", "t0")).isFalse();
        assertThat(allows("ada", "member", "t0")).isTrue();
    }

    @Test
    void aWideGraphIsWalkedOnceForAllOfAPage() {
        for (int number = 10_000; number < 30_000; number++) {
            add("top", "viewer", "node", "team" + number, "member");
            add("team" + number, "member", "user", "u" + number, null);
            add("doc" + number, "parent", "node", "top", null);
        }

        assertThat(allows("eve", "viewer", "doc10000")).isFalse();
        assertThat(new ResourceList(linear(), user("u29999"), "viewer", "node")
                        .scan("", 1000)
                        .ids())
                .hasSize(1000);
        assertThat(new SubjectList(linear(), node("doc10000"), "viewer", USERS)
                        .page("", 1000)
                        .ids())
                .hasSize(1000);
    }

    @Test
    void subjectsBehindManyPathsFillAPage() {
        for (int number = 10_000; number < 15_000; number++) {
            add("top", "viewer", "node", "team" + number, "member");
            add("team" + number, "member", "node", "all", "member");
            add("all", "member", "user", "u" + number, null);
        }
        add("top", "banned", "user", "u10000", null);

        assertThat(new SubjectList(linear(), node("top"), "viewer", USERS)
                        .page("", 1000)
                        .ids())
                .hasSize(1000)
                .startsWith("u10001");
    }

    @Test
    void aListThatIsShortOfTimeEndsEachPageWithACursor() {
        Stream.of("a", "b", "c").forEach(id -> add(id, "member", "user", id.equals("b") ? "bob" : "ada", null));
        Graph memory = linear();
        Graph hurried = (Graph) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {Graph.class}, (proxy, method, arguments) -> {
                    ReflectionUtils.makeAccessible(method);
                    return method.getName().equals("isShortOfTime")
                            ? true
                            : ReflectionUtils.invokeMethod(method, memory, arguments);
                });
        Supplier<ResourceList> list = () -> new ResourceList(hurried, user("ada"), "member", "node");

        assertThat(list.get().walkBack("", 10)).isNull();
        assertThat(Stream.of("", "a", "b").map(after -> list.get().scan(after, 10)))
                .containsExactly(
                        new IdPage(List.of("a"), "a"), new IdPage(List.of(), "b"), new IdPage(List.of("c"), null));
    }

    @Test
    void aLongRuleCountsAsWorkThoughItFollowsNoTuple() {
        Model longRule = Model.of(List.of(new TypeDefinition(
                "node",
                null,
                List.of(new RelationDefinition("member", Collections.nCopies(40_000, OWN), null)),
                Map.of())));
        IntStream.rangeClosed(0, 40).forEach(team -> index.register(node("t" + team)));
        SubjectChecks checks = new SubjectChecks(new MemoryGraph(index, longRule, Long.MAX_VALUE), user("eve"));

        assertThat(checks.allows("member", node("t40"))).isFalse();
        assertThatThrownBy(() -> IntStream.range(0, 40).forEach(team -> checks.allows("member", node("t" + team))))
                .hasMessageContaining("steps");
    }

    @Test
    void aSubjectThatReachesVeryMuchIsListedWholeThoughSomePagesAreEmpty() {
        IntStream.range(100_000, 175_000)
                .forEach(number -> add("n" + number, "member", "user", number < 115_000 ? "bob" : "ada", null));
        assertThat(new ResourceList(linear(), user("ada"), "member", "node").walkBack("", 10))
                .isNull();

        List<IdPage> pages = Stream.iterate(
                        scan(""),
                        Objects::nonNull,
                        page -> page.resumeAfter() == null ? null : scan(page.resumeAfter()))
                .toList();

        assertThat(pages.get(0).ids()).isEmpty();
        assertThat(pages.stream().flatMap(page -> page.ids().stream()).toList())
                .isEqualTo(IntStream.range(115_000, 175_000)
                        .mapToObj(number -> "n" + number)
                        .toList());
    }

    @Test
    void aWalkPastTheLimitIsAnErrorAndNotANo() {
        IntStream.range(0, 210_000).forEach(team -> add("t0", "member", "node", "t" + team, "member"));

        assertThatThrownBy(() -> allows("eve", "member", "t0"))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.code()).isEqualTo("walk_too_large"));
    }

    private IdPage scan(String after) {
        return new ResourceList(linear(), user("ada"), "member", "node").scan(after, 1000);
    }

    private boolean allows(String user, String relation, String id) {
        return new SubjectChecks(linear(), user(user)).allows(relation, node(id));
    }

    private Graph linear() {
        return new MemoryGraph(index, MODEL, 40L * tuples);
    }

    private void add(String id, String relation, String subjectType, String subjectId, String set) {
        index.add(new Tuple(node(id), relation, new SubjectRef(subjectType, subjectId, set)));
        tuples++;
    }

    private static ResourceRef node(String id) {
        return new ResourceRef("node", id);
    }

    private static SubjectRef user(String id) {
        return new SubjectRef("user", id, null);
    }

    private static Rewrite rewrite(String kind, String relation, String tupleset, String computed) {
        return new Rewrite(kind, relation, tupleset, computed, null, null, null);
    }
}
