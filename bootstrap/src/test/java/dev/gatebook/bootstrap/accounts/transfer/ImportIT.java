package dev.gatebook.bootstrap.accounts.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

class ImportIT {
    private static final String CSV = "text/csv";
    private static final String NDJSON = "application/x-ndjson";
    private static final String CLEAN =
            "email,name,email_verified,attributes.city\nzoe@example.com,\"Müller, Zoë\",true,Köln\nada@example.com,Ada,false,\n";
    private static final String CLEAN_JSON = """
            {"email":"zoe@example.com","name":"Müller, Zoë","email_verified":true,"attributes":{"city":"Köln"}}
            {"email":"ada@example.com","name":"Ada","email_verified":false}
            """;
    private static final List<String> EXPECTED =
            List.of("zoe@example.com|Müller, Zoë|true|{\"city\":\"Köln\"}", "ada@example.com|Ada|false|{}");

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    static Stream<Arguments> savedFiles() {
        Charset windows = Charset.forName("windows-1252");
        Stream<Arguments> encodings = Map.of(CSV, CLEAN, NDJSON, CLEAN_JSON).entrySet().stream()
                .flatMap(file -> Stream.of(
                        Arguments.of(
                                file.getKey(), ("\uFEFF" + file.getValue().replace("\n", "\r\n\r\n")).getBytes(UTF_8)),
                        Arguments.of(file.getKey(), ("\uFEFF" + file.getValue()).getBytes(StandardCharsets.UTF_16LE)),
                        Arguments.of(
                                file.getKey(),
                                file.getValue().replace('\n', '\r').strip().getBytes(StandardCharsets.UTF_16BE)),
                        Arguments.of(
                                file.getKey() + ";charset=windows-1252",
                                file.getValue().getBytes(windows))));
        Stream<Arguments> layouts = Stream.of(
                        "sep=;\nUsers of Acme;;;\n\nE-Mail;Full Name;Email Verified;attributes.city;\nzoe@example.com;Müller, Zoë;WAHR;Köln;\n;;;;\nada@example.com;Ada;Nein;;\n",
                        "Email Address\tNAME\temailVerified\tattributes.city\n ZOE@example.com\u00A0\tMüller, Zoë\tYes\tKöln\nada@example.com\tAda\t0",
                        "email, name, email_verified, attributes.city\nzoe@example.com, \"Müller, Zoë\", 1, Köln\nada@example.com, Ada, N\n")
                .map(text -> Arguments.of(CSV, text.getBytes(UTF_8)));
        return Stream.of(
                        encodings,
                        layouts,
                        Stream.of(Arguments.of(
                                NDJSON,
                                CLEAN_JSON
                                        .replace("email_verified", "Email Verified")
                                        .replace("true", "\"TRUE\"")
                                        .getBytes(UTF_8))))
                .flatMap(Function.identity());
    }

    @ParameterizedTest
    @MethodSource("savedFiles")
    void aFileAsPeopleSaveItReadsLikeACleanOne(String type, byte[] file) {
        assertThat(run(type, file).text("/data/failed")).isEqualTo("0");

        assertThat(users()).isEqualTo(EXPECTED);
    }

    @Test
    void aFileThatCannotBeReadSaysWhereAndImportsNothing() {
        String many = "email,name\n"
                + IntStream.range(0, 1200)
                        .mapToObj("u%d@example.com,U\n"::formatted)
                        .collect(Collectors.joining());

        refused(CSV, (many + "zoe@example.com,Zoë\n").getBytes(StandardCharsets.ISO_8859_1), "Line 1202 is not UTF-8");
        refused(CSV, (many + "zoe@example.com,\"Zoe\n").getBytes(UTF_8), "Line 1202 has a quotation mark");
        refused(CSV, ("email\n\"" + "x".repeat(200_000)).getBytes(UTF_8), "128 KiB");
        refused(CSV, "email,shoe size\na@example.com,9".getBytes(UTF_8), "attributes.shoe size");
        refused(CSV, "email,E-mail\n".getBytes(UTF_8), "two columns");
        refused(CSV, "a@example.com,Ada\n".getBytes(UTF_8), "no header");
        refused(CSV, "PK\003\004".getBytes(UTF_8), "workbook");
        refused(NDJSON, "[{\"email\":\"a@example.com\"}]".getBytes(UTF_8), "JSON array");
        refused(NDJSON, new byte[0], "no user");
        admin.post("/api/v1/users/bulk-import", "{}").expect(415);

        assertThat(users()).isEmpty();
        assertThat(tenant.server().sql("SELECT kind FROM slots WHERE chain_id = ?", tenant.id()))
                .isEmpty();
    }

    @Test
    void eachBadRowHasItsLineAndCauseAndTheRestIsImported() {
        tenant.user("taken@example.com");

        Reply job = run(NDJSON, """
                {"email":"one@example.com","password":"correct horse battery staple"}

                {"email":"ONE@example.com"}
                {"email":"taken@example.com"}
                {"email":"nonsense"}
                {"email":"two@example.com"
                {"email":"three@example.com","password":"password"}
                {"email":"four@example.com","password_hash":"{SHA}W6ph5Mm5Pz8GgiULbPgzG37mj9g="}
                {"email":"five@example.com","email_verified":"maybe"}
                {"email":"six@example.com","colour":"red"}
                {"phone":"+1 415 555 0123","state":"Disabled"}
                """.getBytes(UTF_8));

        assertThat(job.data()
                        .get("errors")
                        .valueStream()
                        .map(error ->
                                error.get("line") + " " + error.get("code").asString()))
                .containsExactly(
                        "3 user_exists",
                        "4 user_exists",
                        "5 email_invalid",
                        "6 invalid_json",
                        "7 password_policy_violation",
                        "8 password_hash_unsupported",
                        "9 validation_failed",
                        "10 unknown_field");
        assertThat(job.body()).doesNotContain("one@", "taken@");
        assertThat(admin.get("/api/v1/users?state=disabled").text("/data/0/phone"))
                .isEqualTo("+14155550123");
        Embedded.of(tenant).signIn("one@example.com", TestTenant.PASSWORD).expect(200);
        assertThat(Stream.of("/data/imported", "/data/failed")
                        .map(tenant.onlyEntry("user.bulk_imported")::at)
                        .map(JsonNode::asInt))
                .containsExactly(2, 8);
        TestServer.shared()
                .newTenant()
                .admin()
                .get("/api/v1/users/bulk-import/" + job.id())
                .expect(404);
    }

    /** Each was made from the password by Python's hashlib or crypt. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "$pbkdf2-sha256$29000$8PHy8/T19vf4.fr7/P3./w$9QP0PLOmE8Mmyh6HJR7jlgWO84/MKTGG1RdsxikMjHw",
                "$pbkdf2-sha256$i=27500,l=64$8PHy8/T19vf4+fr7/P3+/w==$3OTt8LuezGfXeahtzN3lJCckIk0he+LD81tv5irO13eVAxC/+bAgkLbH4Ahlpl42uObdccfQSd5nXPq9luq5fw==",
                "$pbkdf2-sha512$1000$8PHy8/T19vf4.fr7/P3./w$8DaA02za1GjAYzXQ8aVqlYUePBh4aZxwprfoOrD36xw2cDTSFuiTUmB9lOq9gkPLC6j1UgSSJOg.e59UkOD3wA",
                "pbkdf2_sha256$1000$seasalt$3x9khCOA+OYHxrLgQFhfrwm0DFFNS9sxAyvMV5/C+es=",
                "$2b$04$abcdefghijklmnopqrstuu6M4AonsBSlaSmLjwpr7Te.9CyLp4qpK",
                "$2y$05$abcdefghijklmnopqrstuuEn/eMei1z5h1.4IuwDnjDepo.7LkKxS"
            })
    void aForeignHashSignsInAndIsThenReplaced(String hash) {
        Embedded app = Embedded.of(tenant);
        assertThat(run(NDJSON, Http.JSON.writeValueAsBytes(Map.of("email", "zoe@example.com", "password_hash", hash)))
                        .text("/data/imported"))
                .isEqualTo("1");

        app.signIn("zoe@example.com", "pässword 2").expect(401);
        assertThat(tenant.entries("type=user.password_rehashed")).isEmpty();
        app.signIn("zoe@example.com", "pässword 1").expect(200);
        app.signIn("zoe@example.com", "pässword 1").expect(200);

        assertThat(tenant.entries("type=user.password_rehashed")).hasSize(1);
    }

    @Test
    void aHashThatWouldCostTooMuchIsRefused() {
        for (String hash : List.of(
                "$2b$15$" + "a".repeat(53),
                "$pbkdf2-sha256$2000001$c2FsdA$" + "A".repeat(43),
                "$argon2id$v=19$m=1048576,t=2,p=1$c2FsdHNhbHQ$" + "A".repeat(43),
                "$pbkdf2-sha256$1000$c2FsdA$AAAA")) {
            admin.post("/api/v1/users", "{'email':'zoe@example.com','password_hash':'%s'}".formatted(hash))
                    .expect(422, "password_hash_unsupported");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "ndjson"})
    void anExportImportsAgainAndNoCellOfItIsAFormula(String format) {
        TestTenant source = TestServer.shared().newTenant();
        List<String> names = List.of("=1+1", "'=quoted", "@SUM(A1)", "a;=b,\"c\"", "-2");
        for (int index = 0; index < names.size(); index++) {
            Map<String, Object> user = Map.of(
                    "email",
                    "u" + index + "@example.com",
                    "name",
                    names.get(index),
                    "phone",
                    "+1415555012" + index,
                    "attributes",
                    Map.of("n", List.of(1)));
            source.admin()
                    .send("POST", "/api/v1/users", "application/json", Http.JSON.writeValueAsString(user))
                    .expect(201);
        }

        String file = source.withScopes("users:bulk")
                .get("/api/v1/users/bulk-export?format=" + format)
                .expect(200)
                .body();

        run(format.equals("csv") ? CSV : NDJSON, file.getBytes(UTF_8));
        assertThat(users()).hasSize(5).isEqualTo(users(source));
        assertThat(admin.get("/api/v1/users").text("/data/0/phone")).isEqualTo("+14155550120");
        assertThat(format.equals("csv") ? file : "").doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
        assertThat(source.onlyEntry("user.bulk_exported").at("/data/format").asString())
                .isEqualTo(format);
    }

    @Test
    void aFileOverOneMebibyteIsImportedAndExportedWhole() {
        String file = IntStream.range(0, 1100)
                .mapToObj(index -> "{\"email\":\"u%d@example.com\",\"attributes\":{\"note\":\"%s\"}}\n"
                        .formatted(index, "x".repeat(1000)))
                .collect(Collectors.joining());

        assertThat(run(NDJSON, file.getBytes(UTF_8)).text("/data/imported")).isEqualTo("1100");

        assertThat(admin.get("/api/v1/users/bulk-export").body().lines())
                .hasSize(1100)
                .doesNotHaveDuplicates();
    }

    private Reply run(String type, byte[] file) {
        String job = "/api/v1/users/bulk-import/"
                + admin.upload("/api/v1/users/bulk-import", type, file)
                        .expect(202)
                        .id();
        return await().atMost(Duration.ofMinutes(1))
                .until(() -> admin.get(job), reply -> reply.text("/data/state").equals("completed"));
    }

    private void refused(String type, byte[] file, String cause) {
        assertThat(admin.upload("/api/v1/users/bulk-import", type, file)
                        .expect(422)
                        .text("/error/message"))
                .contains(cause);
    }

    private List<String> users() {
        return users(tenant);
    }

    private static List<String> users(TestTenant of) {
        return of.admin()
                .get("/api/v1/users")
                .data()
                .valueStream()
                .map(user -> String.join(
                        "|",
                        user.get("email").asString(),
                        user.get("name").asString(""),
                        user.get("email_verified").toString(),
                        user.get("attributes").toString()))
                .toList();
    }
}
