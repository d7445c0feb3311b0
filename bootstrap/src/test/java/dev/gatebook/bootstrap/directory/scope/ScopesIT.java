package dev.gatebook.bootstrap.directory.scope;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Parallel;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ScopesIT {
    private static final String SCOPES = "/api/v1/scopes";

    private final TestTenant tenant = TestServer.shared().newTenant().withCatalogue("pay:read");
    private final Http admin = tenant.admin();

    @Test
    void theCatalogueIsOneListInPagesOfAnySize() {
        List<String> paged = new ArrayList<>();
        for (String cursor = ""; cursor != null; ) {
            Reply page = admin.get(SCOPES + "?limit=7&cursor=" + cursor).expect(200);
            paged.addAll(page.data().findValuesAsString("name"));
            cursor = page.text("/meta/next_cursor");
        }

        assertThat(paged)
                .isSorted()
                .contains("openid", "me:sessions", "pay:read", "users:bulk")
                .isEqualTo(admin.get(SCOPES).data().findValuesAsString("name"));
    }

    @Test
    void aScopeIsEditedDeletedAndDefinedAgainWhateverItsName() {
        String name = "https://api.example.com/files;v=1.read";
        String path = SCOPES + "/" + URLEncoder.encode(name, UTF_8);
        tenant.withCatalogue(name);

        assertThat(admin.patch(path, "{'description':'Read files'}").expect(200).text("/data/description"))
                .isEqualTo("Read files");
        admin.delete(path).expect(204);

        admin.get(path).expect(404, "scope_not_found");
        assertThat(tenant.withCatalogue(name).admin().get(path).expect(200).text("/data/description"))
                .isNull();
        assertThat(tenant.entries("type=admin.scope_*"))
                .extracting(entry -> entry.get("type").asString())
                .endsWith("admin.scope_updated", "admin.scope_deleted", "admin.scope_created");
    }

    @Test
    void badAndTakenNamesAreRefused() {
        Stream.of("two words", "@internal", "*", "", "é")
                .forEach(name ->
                        admin.post(SCOPES, "{'name':'%s'}".formatted(name)).expect(422));
        Stream.of("pay:read", "users:read")
                .forEach(name ->
                        admin.post(SCOPES, "{'name':'%s'}".formatted(name)).expect(409, "scope_exists"));
        admin.delete(SCOPES + "/openid").expect(400, "not_applicable");
        admin.patch(SCOPES + "/pay:read", "{'name':'pay:all'}").expect(422);
    }

    @Test
    void aScopeInUseCannotBeDeleted() {
        Map.of(
                        "/api/v1/roles",
                        "{'name':'R','scopes':['pay:read']}",
                        "/api/v1/groups",
                        "{'slug':'g','name':'G','scopes':['pay:read']}",
                        "/api/v1/applications",
                        "{'name':'A','type':'m2m','allowed_scopes':['pay:read']}")
                .forEach((path, body) -> {
                    String id = admin.post(path, body).expect(201).id();
                    admin.delete(SCOPES + "/pay:read").expect(409, "scope_in_use");
                    admin.delete(path + "/" + id).expect(204);
                });

        admin.delete(SCOPES + "/pay:read").expect(204);
    }

    @Test
    void aDeletionAndAUseThatRaceNeverBothSucceed() {
        for (int round = 0; round < 10; round++) {
            String name = "race:" + round;
            tenant.withCatalogue(name);

            List<Integer> statuses = Parallel.times(
                    2,
                    side -> (side == 0
                                    ? admin.delete(SCOPES + "/" + name)
                                    : admin.post(
                                            "/api/v1/roles", "{'name':'%s','scopes':['%s']}".formatted(name, name)))
                            .status());

            assertThat(statuses).isIn(List.of(204, 422), List.of(409, 201));
        }
    }
}
