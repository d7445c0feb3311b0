package dev.gatebook.bootstrap.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class OpenApiIT {
    private static final Path FILE = Path.of("..", "docs", "openapi.json");
    private static final boolean UPDATING = System.getProperty("openapi.update") != null;

    private static String generated;
    private static JsonNode document;

    private final TestServer server = TestServer.shared();

    @BeforeAll
    static void generate() throws IOException {
        generated = OpenApiDocument.of(TestServer.shared());
        document = Http.JSON.readTree(generated);
    }

    @Test
    void theCommittedDocumentIsTheOneThatTheCodeGives() throws IOException {
        if (UPDATING) {
            Files.writeString(FILE, generated);
        }
        assertThat(FILE)
                .as("docs/openapi.json is stale. Rewrite it with: ./mvnw verify -Dit.test=OpenApiIT -Dopenapi.update")
                .usingCharset(UTF_8)
                .hasContent(generated);
    }

    @Test
    void theServerShipsTheCommittedDocument() throws IOException {
        assumeFalse(UPDATING, "This build copied the document before it was rewritten.");
        assertThat(server.http().get("/openapi.json").expect(200).json())
                .isEqualTo(Http.JSON.readTree(Files.readString(FILE)));
    }

    @Test
    void everyProtocolFormDescribesItsFields() {
        eachOperation((path, verb) -> {
            RoutePath route = new RoutePath(null, path);
            JsonNode operation = operation(path, verb);
            if (verb.equals("post")
                    && (route.isProtocol() || route.isPage())
                    && operation.get("x-access").asString().equals("public")) {
                assertThat(operation.has("requestBody"))
                        .as("@Takes on POST %s", path)
                        .isTrue();
            }
        });
    }

    @Test
    void aRouteThatIsNotDocumentedAsPublicRefusesAStranger() {
        eachOperation((path, verb) -> {
            if (!operation(path, verb).get("x-access").asString().equals("public")) {
                requireDocumented(path, call(server.http(), path, verb).expect(401));
            }
        });
    }

    @Test
    void everyRouteOfATenantRefusesInItsDocumentedErrorBody() {
        eachOperation((path, verb) -> {
            if (operation(path, verb).findValuesAsString("$ref").contains("#/components/parameters/Tenant")) {
                Reply reply = call(server.http().with("X-Tenant-ID", "no-such-tenant"), path, verb);
                assertThat(reply.status()).as("%s %s", verb, path).isBetween(400, 499);
                requireDocumented(path, reply);
            }
        });
    }

    @Test
    void realRepliesHaveTheDocumentedStatusAndShape() {
        TestTenant tenant = server.newTenant();
        Http admin = tenant.admin();
        tenant.user("ada@example.com");
        TestApp app = tenant.app("server");
        Reply tokens = app.tokens("ada@example.com");
        String tenants = "/api/v1/organizations/{organization}/tenants";

        requireDocumented("/oauth2/token", tokens);
        requireDocumented("/oauth2/token", tenant.app("m2m").clientCredentials().expect(200));
        requireDocumented(
                "/oauth2/authorize", new Visitor().open(app.authorizeUrl()).expect(200));
        requireDocumented(
                "/sign-in",
                new Visitor()
                        .signIn(app.authorizeUrl(), "ada@example.com", TestTenant.PASSWORD)
                        .expect(303));
        requireDocumented(
                "/api/v1/users",
                admin.post("/api/v1/users", "{'phone':'+14155550123'}").expect(201));
        requireDocumented(
                "/api/v1/applications",
                admin.post("/api/v1/applications", "{'name':'Jobs','type':'m2m'}")
                        .expect(201));
        requireDocumented(
                tenants,
                server.operator()
                        .post(server.tenantsPath(), "{'slug':'%s-2','name':'Two'}".formatted(tenant.slug()))
                        .expect(202));
        eachOperation((path, verb) -> {
            JsonNode operation = operation(path, verb);
            boolean plainRead = verb.equals("get")
                    && operation.at("/responses/200/content").has("application/json")
                    && operation
                            .path("parameters")
                            .valueStream()
                            .noneMatch(parameter -> parameter.path("required").asBoolean(false));
            if (plainRead) {
                requireDocumented(path, admin.get(path));
            }
        });
    }

    private static void eachOperation(BiConsumer<String, String> check) {
        assertThat(document.get("paths")).isNotEmpty();
        document.get("paths")
                .forEachEntry((path, verbs) -> verbs.propertyNames().forEach(verb -> check.accept(path, verb)));
    }

    private static JsonNode operation(String path, String verb) {
        return document.get("paths").required(path).required(verb);
    }

    private static Reply call(Http http, String path, String verb) {
        String mediaType = operation(path, verb).at("/requestBody/content").propertyNames().stream()
                .findFirst()
                .orElse(null);
        return http.send(verb.toUpperCase(Locale.ROOT), path.replaceAll("\\{\\w+}", "x"), mediaType, null);
    }

    private static void requireDocumented(String path, Reply reply) {
        String verb = reply.response().request().method().toLowerCase(Locale.ROOT);
        String place = verb + " " + path + " " + reply.status();
        JsonNode responses = operation(path, verb).get("responses");
        String status = reply.status() < 400 ? Integer.toString(reply.status()) : "default";
        assertThat(responses.propertyNames()).as(place).contains(status);
        if (!reply.body().isEmpty()) {
            String mediaType = reply.header("Content-Type").split(";", 2)[0];
            JsonNode content = responses.get(status).path("content");
            assertThat(content.propertyNames()).as(place).contains(mediaType);
            if (mediaType.equals("application/json")) {
                assertThat(misfits(content.get(mediaType).get("schema"), reply.json(), ""))
                        .as(place)
                        .isEmpty();
            }
        }
    }

    /** Stricter than JSON Schema in one way: a field that the schema does not name is a misfit. */
    private static List<String> misfits(JsonNode schema, JsonNode value, String pointer) {
        if (schema.isEmpty()) {
            return List.of();
        }
        if (schema.has("$ref")) {
            return misfits(document.requiredAt(schema.get("$ref").asString().substring(1)), value, pointer);
        }
        if (schema.has("anyOf")) {
            return schema.get("anyOf")
                    .valueStream()
                    .map(option -> misfits(option, value, pointer))
                    .min(Comparator.comparingInt(List::size))
                    .orElseThrow();
        }
        if (!hasType(schema.get("type"), value)
                || (schema.has("enum") && schema.get("enum").valueStream().noneMatch(value::equals))) {
            return List.of(pointer + " is " + value + ", not " + schema);
        }
        List<String> misfits = new ArrayList<>();
        if (value.isArray()) {
            value.forEach(item -> misfits.addAll(misfits(schema.get("items"), item, pointer + "/*")));
        } else if (value.isObject()) {
            schema.path("required")
                    .valueStream()
                    .map(JsonNode::asString)
                    .filter(name -> !value.has(name))
                    .forEach(name -> misfits.add(pointer + "/" + name + " is missing"));
            value.forEachEntry((name, field) -> {
                JsonNode expected = schema.has("properties")
                        ? schema.get("properties").get(name)
                        : schema.get("additionalProperties");
                misfits.addAll(
                        expected == null
                                ? List.of(pointer + "/" + name + " is not documented")
                                : misfits(expected, field, pointer + "/" + name));
            });
        }
        return misfits;
    }

    private static boolean hasType(JsonNode type, JsonNode value) {
        if (type.isArray()) {
            return type.valueStream().anyMatch(option -> hasType(option, value));
        }
        return type.asString().equals("integer")
                ? value.isIntegralNumber()
                : type.asString().equalsIgnoreCase(value.getNodeType().name());
    }
}
