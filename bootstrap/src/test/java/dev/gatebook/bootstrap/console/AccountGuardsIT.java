package dev.gatebook.bootstrap.console;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Actions;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The account page opens no more than a token of the same person would. */
class AccountGuardsIT {
    private static TestServer server;

    private final TestTenant tenant = server.newTenant();
    private final String user = tenant.user("ada@example.com");
    private final ConsoleUser ada = new ConsoleUser(tenant.server(), new Visitor());
    private final String account = "/t/" + tenant.slug() + "/account";
    private Reply page;

    @BeforeAll
    static void startAServerWhoseClockMaySkip() {
        server = TestServer.start(Map.of());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @BeforeEach
    void signIn() {
        ada.browser()
                .signIn(tenant.issuer() + "/account/sign-in", "ada@example.com", TestTenant.PASSWORD)
                .expect(303);
        page = ada.open(account).expect(200);
    }

    @Test
    void itHasOnlyTheScopesOfTheBuiltInApplication() {
        String builtIn = "/api/v1/applications/"
                + tenant.admin()
                        .get("/api/v1/applications")
                        .data()
                        .valueStream()
                        .filter(app -> app.get("built_in").asBoolean())
                        .findFirst()
                        .orElseThrow()
                        .get("id")
                        .asString();
        tenant.admin().patch(builtIn, "{'allowed_scopes':['openid','me:read']}").expect(200);

        ada.open(account).expect(200);
        ada.press(page, "Save profile", "name", "Eve").expect(403);
        ada.press(page, "Delete my account", "confirmation", "ada@example.com").expect(403);
        ada.post(account + "/factors", ConsoleUser.fill(page, "Sign out")).expect(403);

        tenant.admin().patch(builtIn, "{'allowed_scopes':['openid']}").expect(200);
        ada.open(account).expect(403);
        ada.open(account + "/export").expect(403);
        ada.press(page, "Sign out").expect(200);
    }

    @Test
    void aFlowThatRefusesTokensRefusesItToo() {
        Actions actions = new Actions(tenant);
        actions.flow("pre_token", actions.expression("{'deny': request.grant_type != 'browser'}"));
        ada.open(account).expect(200);
        ada.open(account).expect(200);
        assertThat(tenant.entries("type=flow.action_executed")).hasSize(1);

        actions.flow("pre_token", actions.expression("{'deny': true}"));

        ada.open(account).expect(403);
        ada.open(account + "/export").expect(403);
        ada.press(page, "Save profile", "name", "Eve").expect(403);
        ada.press(page, "Sign out").expect(200);
    }

    @Test
    void aFormWithoutItsTokenIsRefused() {
        Map<String, List<String>> fields = ConsoleUser.fill(page, "Save profile", "name", "Eve");
        fields.remove("csrf_token");

        assertThat(List.of(account, account + "/factors"))
                .map(path -> ada.post(path, fields).status())
                .containsOnly(403);
    }

    @Test
    void choosingALanguageKeepsANameChangedMeanwhileAndEachStepSpeaksIt() {
        tenant.admin().patch("/api/v1/users/" + user, "{'name':'Countess'}").expect(200);

        ada.press(page, "Save profile", "locale", "de").expect(303);

        assertThat(tenant.admin().get("/api/v1/users/" + user).text("/data/name"))
                .isEqualTo("Countess");
        assertThat(ada.press(page, "Change address", "new_email", tenant.address("new"))
                        .body())
                .contains("lang=\"de\"");
    }

    @Test
    void usingItRestartsTheIdleTime() {
        tenant.settings("{'session':{'idle_s':60}}");

        tenant.server().skip(Duration.ofSeconds(40));
        ada.open(account).expect(200);
        tenant.server().skip(Duration.ofSeconds(40));
        ada.open(account).expect(200);
        tenant.server().skip(Duration.ofSeconds(61));
        ada.open(account).expect(302);
    }
}
