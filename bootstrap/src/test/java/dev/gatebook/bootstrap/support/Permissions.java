package dev.gatebook.bootstrap.support;

import static org.awaitility.Awaitility.await;

import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.persistence.permissions.index.IndexedGraphs;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A tenant's permission routes, in short notation. A resource is {@code type:id}, a subject that or {@code
 * type:id#relation}, and a tuple {@code resource relation subject}.
 */
public record Permissions(TestTenant tenant) {
    public static final String TYPES = "/api/v1/resource-types";
    public static final String RESOURCES = "/api/v1/resources";
    public static final String THIS = "{'kind':'this'}";

    public static String computed(String relation) {
        return "{'kind':'computed','relation':'%s'}".formatted(relation);
    }

    public static String inherited(String tupleset, String relation) {
        return "{'kind':'tuple_to_userset','tupleset':'%s','computed':'%s'}".formatted(tupleset, relation);
    }

    public static String both(String left, String right) {
        return "{'kind':'intersection','of':[%s,%s]}".formatted(left, right);
    }

    public static String except(String base, String subtract) {
        return "{'kind':'exclusion','base':%s,'subtract':%s}".formatted(base, subtract);
    }

    public static String relation(String name, String... rewrites) {
        return "{'name':'%s','rewrites':[%s]}".formatted(name, String.join(",", rewrites));
    }

    public static String direct(String name, String... subjectTypes) {
        return "{'name':'%s','subject_types':%s}".formatted(name, TestTenant.array(subjectTypes));
    }

    public static Map<String, String> resource(String text) {
        String[] parts = text.split(":", 2);
        return Map.of("type", parts[0], "external_id", parts[1]);
    }

    public static Map<String, String> subject(String text) {
        String[] parts = text.split("[:#]", 3);
        return parts.length == 2
                ? Map.of("type", parts[0], "id", parts[1])
                : Map.of("type", parts[0], "id", parts[1], "relation", parts[2]);
    }

    /** Teams within teams, and documents in folders within folders. */
    public Permissions withDrive() {
        define("team", direct("member", "user", "team#member")).expect(201);
        for (String type : List.of("folder", "document")) {
            define(
                            type,
                            direct("parent", "folder"),
                            direct("owner", "user"),
                            relation("editor", THIS, computed("owner")),
                            relation("viewer", THIS, computed("editor"), inherited("parent", "viewer")))
                    .expect(201);
        }
        return this;
    }

    public Reply define(String type, String... relations) {
        return tenant.admin()
                .post(TYPES, "{'name':'%s','relations':[%s]}".formatted(type, String.join(",", relations)));
    }

    public Reply redefine(String type, String... relations) {
        return tenant.admin().patch(TYPES + "/" + type, "{'relations':[%s]}".formatted(String.join(",", relations)));
    }

    /** One bulk write. A tuple that starts with a minus is deleted. */
    public Reply bulk(String... tuples) {
        List<Map<String, Object>> operations = Arrays.stream(tuples)
                .map(tuple -> {
                    String[] parts = tuple.replaceFirst("^-", "").split(" ", 3);
                    return Map.of(
                            "op",
                            tuple.startsWith("-") ? "delete" : "create",
                            "resource",
                            resource(parts[0]),
                            "relation",
                            parts[1],
                            "subject",
                            subject(parts[2]));
                })
                .toList();
        return post("/relations/bulk", Map.of("operations", operations));
    }

    public void write(String... tuples) {
        for (int start = 0; start < tuples.length; start += 500) {
            bulk(Arrays.copyOfRange(tuples, start, Math.min(tuples.length, start + 500)))
                    .expect(200);
        }
    }

    public void write(Stream<String> tuples) {
        write(tuples.toArray(String[]::new));
    }

    public Reply check(String subject, String action, String resource) {
        return post("/check", Map.of("subject", subject(subject), "action", action, "resource", resource(resource)));
    }

    public boolean allows(String subject, String action, String resource) {
        return check(subject, action, resource)
                .expect(200)
                .data()
                .required("allowed")
                .asBoolean();
    }

    public List<String> resources(String subject, String action, String type, int pageSize) {
        return all(
                "/list-resources",
                Map.of("subject", subject(subject), "action", action, "type", type, "limit", pageSize),
                "external_id");
    }

    public List<String> subjects(String resource, String action, String subjectType, int pageSize) {
        return all(
                "/list-subjects",
                Map.of(
                        "resource",
                        resource(resource),
                        "action",
                        action,
                        "subject_type",
                        subjectType,
                        "limit",
                        pageSize),
                "id");
    }

    /** One field of each item, on every page. */
    public List<String> all(String route, Map<String, Object> question, String field) {
        Map<String, Object> body = new HashMap<>(question);
        List<String> found = new ArrayList<>();
        do {
            Reply page = post(route, body).expect(200);
            found.addAll(page.data().findValuesAsString(field));
            body.put("cursor", page.text("/meta/next_cursor"));
        } while (body.get("cursor") != null);
        return found;
    }

    public Reply post(String route, Object body) {
        return tenant.admin().send("POST", RESOURCES + route, "application/json", Http.JSON.writeValueAsString(body));
    }

    public String group(String slug, String... members) {
        String group = tenant.admin()
                .post("/api/v1/groups", "{'slug':'%s','name':'Group'}".formatted(slug))
                .expect(201)
                .id();
        Arrays.stream(members).forEach(user -> join(group, user));
        return group;
    }

    public void join(String group, String user) {
        tenant.admin()
                .post("/api/v1/groups/" + group + "/members", "{'user_id':'%s'}".formatted(user))
                .expect(200);
    }

    public boolean isIndexed() {
        return tenant.server().part(IndexedGraphs.class).holds(new TenantId(tenant.id()));
    }

    /** Waits until the node answers from memory. */
    public Permissions indexed() {
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(10))
                .atMost(Duration.ofSeconds(60))
                .until(() -> {
                    check("user:nobody", "view", "nothing:here");
                    return isIndexed();
                });
        return this;
    }

    public Permissions on(TestServer node) {
        return new Permissions(tenant.on(node));
    }
}
