package dev.gatebook.bootstrap.accounts.account;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class UsersIT {
    private static final String USERS = "/api/v1/users";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Http admin = tenant.admin();

    @Test
    void aCreatedUserIsReadBackAtOnceAndIsInTheLedger() {
        Reply created = tenant.withScopes("users:write")
                .post(
                        USERS,
                        "{'email':'Zoë@Example.com','name':'Zoë 🙂','password':'long enough','attributes':{'z':[1,2.50,null],'a':{'b':true}},'app_metadata':{'tier':1}}")
                .expect(201);

        assertThat(admin.get(USERS + "/" + created.id()).expect(200).data()).isEqualTo(created.data());
        assertThat(created.id()).matches("usr_[0-9A-Z]{26}");
        assertThat(created.body())
                .contains(
                        "\"email\":\"zoë@example.com\"",
                        "\"state\":\"active\"",
                        "{\"z\":[1,2.50,null],\"a\":{\"b\":true}}")
                .doesNotContain("long enough");
        JsonNode entry = tenant.onlyEntry("user.created");
        assertThat(Stream.of("/actor/type", "/target/id", "/data/name")
                        .map(field -> entry.at(field).asString()))
                .containsExactly("application", created.id(), "Zoë 🙂");
    }

    @RepeatedTest(3)
    void ofTwentyParallelCreatesOfOneEmailInMixedCaseExactlyOneWins() {
        String email = "abcdefghijklmnopqrst@example.com";

        List<Reply> replies = Parallel.times(
                20,
                index -> admin.post(
                        USERS,
                        "{'email':'%s'}"
                                .formatted(
                                        email.substring(0, index).toUpperCase(Locale.ROOT) + email.substring(index))));

        assertThat(replies).filteredOn(reply -> reply.status() == 201).hasSize(1);
        assertThat(replies)
                .filteredOn(reply -> reply.status() == 409 && reply.error().equals("user_exists"))
                .hasSize(19);
        assertThat(tenant.entries("type=user.created")).hasSize(1);
        assertThat(tenant.server().sql("SELECT id FROM vault_keys WHERE chain_id = ? AND kind = 'user'", tenant.id()))
                .hasSize(1);
    }

    @Test
    void pagesShowEveryUserOnceInTheOrderOfCreation() {
        List<String> created = IntStream.range(0, 230)
                .mapToObj(index -> admin.post(USERS, "{'email':'u%d@example.com'}".formatted(index))
                        .id())
                .toList();

        List<String> listed = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Reply page = admin.get(USERS + "?cursor=" + cursor).expect(200);
            assertThat(page.text("/meta/limit")).isEqualTo("50");
            page.data().forEach(user -> listed.add(user.get("id").asString()));
            cursor = page.text("/meta/next_cursor");
        }

        assertThat(listed).isEqualTo(created);
    }

    @Test
    void filtersNarrowTheListAndTreatTextAsText() {
        Reply ada = admin.post(
                USERS, "{'email':'ada+x@example.com','name':'Ada','attributes':{'team':{'name':'Finance'}}}");
        String emile = admin.post(USERS, "{'email':'e@example.com','name':'Émile 100%'}")
                .id();

        assertThat(found("email=ADA%2Bx@example.com")).containsExactly(ada.id());
        assertThat(found("email=ada+x@example.com")).containsExactly(ada.id());
        assertThat(found("q=finan")).containsExactly(ada.id());
        assertThat(found("q=%C3%A9MILE")).containsExactly(emile);
        assertThat(found("q=%25")).containsExactly(emile);
        assertThat(found("created_after=" + ada.text("/data/created_at"))).containsExactly(emile);
        assertThat(found("state=active")).hasSize(2);
        assertThat(found("state=disabled")).isEmpty();
    }

    @Test
    void anInvalidFieldIsNamedAndNothingIsStored() {
        tenant.settings("{'password':{'min_length':10,'require_classes':true}}");
        String[][] cases = {
            {"{}", "validation_failed", "email"},
            {"{'email':'no at sign'}", "email_invalid", "email"},
            {"{'email':'a@example.com\\r\\nBcc: b@example.com'}", "email_invalid", "email"},
            {"{'email':5}", "validation_failed", "email"},
            {"{'phone':'555'}", "validation_failed", "phone"},
            {"{'email':'a@example.com','nickname':'x'}", "unknown_field", "nickname"},
            {"{'email':'a@example.com','username':'ada'}", "validation_failed", "username"},
            {"{'email':'a@example.com','email_verified':'yes'}", "validation_failed", "email_verified"},
            {"{'email':'a@example.com','name':'a\\u0000b'}", "validation_failed", "name"},
            {"{'email':'a@example.com','attributes':[]}", "validation_failed", "attributes"},
            {"{'email':'a@example.com','attributes':{'a':['\\u0000']}}", "validation_failed", "attributes"},
            {
                "{'email':'a@example.com','attributes':{'a':'" + "x".repeat(16_384) + "'}}",
                "validation_failed",
                "attributes"
            },
            {"{'email':'a@example.com','picture':'javascript:alert(1)'}", "validation_failed", "picture"},
            {"{'email':'a@example.com','password':'Sh0rt!'}", "password_policy_violation", "password"},
            {"{'email':'a@example.com','password':'only lower case'}", "password_policy_violation", "password"},
            {
                "{'email':'a@example.com','password':'Aa1!" + "é".repeat(511) + "'}",
                "password_policy_violation",
                "password"
            },
        };
        for (String[] bad : cases) {
            assertThat(admin.post(USERS, bad[0]).expect(422, bad[1]).text("/error/details/field"))
                    .isEqualTo(bad[2]);
        }
        assertThat(tenant.entries("type=user.created")).isEmpty();
    }

    @Test
    void anInvalidQueryParameterIsNamed() {
        for (String query : List.of(
                "limit=0", "limit=251", "limit=many", "state=gone", "created_after=yesterday", "cursor=abc", "q=%00")) {
            assertThat(admin.get(USERS + "?" + query).expect(422).text("/error/details/field"))
                    .isEqualTo(query.substring(0, query.indexOf('=')));
        }
    }

    @Test
    void aNumberThatCouldNotBeReadBackIsRefusedAndTheListStillOpens() {
        for (String number : List.of("9".repeat(999) + "e1", "10e2147483647", "1e-2147483647")) {
            for (String field : List.of("attributes", "app_metadata")) {
                Reply refused = admin.post(USERS, "{'email':'a@example.com','%s':{'n':%s}}".formatted(field, number));

                assertThat(refused.expect(422).text("/error/details/field")).isEqualTo(field);
            }
        }
        assertThat(admin.post(USERS, "{'email':'a@example.com','attributes':{'n':1e99999999999}}")
                        .status())
                .isIn(400, 422);
        assertThat(admin.get(USERS).expect(200).data()).isEmpty();
    }

    private List<String> found(String query) {
        return admin.get(USERS + "?" + query)
                .expect(200)
                .data()
                .valueStream()
                .map(user -> user.get("id").asString())
                .toList();
    }
}
