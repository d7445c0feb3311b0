package dev.gatebook.bootstrap.console;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.application.directory.message.Mail;
import dev.gatebook.application.directory.message.MailContent;
import dev.gatebook.application.shared.ledger.JobKind;
import dev.gatebook.application.shared.ledger.Ledger;
import dev.gatebook.application.shared.ledger.Origin;
import dev.gatebook.application.shared.ledger.TransientRecord;
import dev.gatebook.bootstrap.support.Embedded;
import dev.gatebook.bootstrap.support.Http;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import dev.gatebook.bootstrap.support.Visitor;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.shared.id.UserId;
import dev.gatebook.domain.shared.identity.Email;
import dev.gatebook.domain.shared.ledger.Owner;
import dev.gatebook.domain.shared.ledger.Personal;
import dev.gatebook.domain.shared.value.StoredAs;
import dev.gatebook.domain.tenancy.branding.MessageKind;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BrandingIT {

    static final String PNG =
            "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==";

    private static final String BRANDING = "/api/v1/branding";

    private final TestTenant tenant = TestServer.shared().newTenant("{{text}} & Co");
    private final String email = tenant.address("ada");

    @Test
    void aChangeShowsOnThatTenantsPagesAloneAndEachPartHasItsEntry() {
        Reply changed = tenant.admin()
                .patch(
                        BRANDING,
                        "{'logo':'data:text/html;base64,%s','favicon':'%s','theme_colors':{'primary':'#FC0'},'custom_css':'h1 > a { color: red }','email_templates':{'code':{'subject':'Hi'}}}"
                                .formatted(PNG, PNG))
                .expect(200);
        Reply logo = tenant.http().get(changed.text("/data/logo_url")).expect(200);

        assertThat(List.of("Content-Type", "X-Content-Type-Options", "Content-Security-Policy"))
                .map(logo::header)
                .containsExactly("image/png", "nosniff", "default-src 'none'; sandbox");
        assertThat(tenant.http().get("/branding/theme.css").body())
                .contains("--accent: #ffcc00", "--on-accent: #000000", "h1 > a { color: red }");
        assertThat(tenant.http().get("/forgot-password").body())
                .contains("/branding/theme.css?v=1", "/branding/logo?v=1", "/branding/favicon?v=1");
        assertThat(tenant.server().newTenant().http().get("/forgot-password").body())
                .doesNotContain("/branding/");
        assertThat(tenant.entries("type=branding.*"))
                .map(entry -> entry.get("type").asString())
                .containsExactly(
                        "branding.logo_updated",
                        "branding.favicon_updated",
                        "branding.theme_colors_updated",
                        "branding.custom_css_updated",
                        "branding.email_template_updated");

        assertThat(tenant.admin()
                        .patch(BRANDING, "{'logo':null,'theme_colors':{'background':'#000'}}")
                        .text("/data/theme_colors/primary"))
                .isEqualTo("#ffcc00");
        tenant.http().get(changed.text("/data/logo_url")).expect(404);
    }

    @Test
    void whatCouldRunScriptOrLoadAnythingIsRefusedByName() {
        Function<Map<String, Object>, Reply> send =
                body -> tenant.admin().send("PATCH", BRANDING, "application/json", Http.JSON.writeValueAsString(body));

        assertThat(List.of(
                        "a { background: URL (//x.example) }",
                        "@IMPORT '//x.example';",
                        "a { background: u\\72l(x) }",
                        "</style><script>",
                        "a { background: -webkit-image-set('x' 1x) }",
                        "@font-face {}"))
                .map(css -> send.apply(Map.of("custom_css", css)).expect(422).text("/error/details/field"))
                .containsOnly("custom_css");
        assertThat(List.of(
                        Base64.getEncoder().encodeToString("<svg onload='alert(1)'/>".getBytes(UTF_8)),
                        "https://x.example/a.png",
                        "",
                        Base64.getEncoder()
                                .encodeToString(
                                        Arrays.copyOf(Base64.getDecoder().decode(PNG), 300_000))))
                .map(logo -> send.apply(Map.of("logo", logo)).expect(422).text("/error/details/field"))
                .containsOnly("logo");
        Stream.of(
                        "{'theme_colors':{'primary':'red;}'}}",
                        "{'theme_colors':{'x':'#fff'}}",
                        "{'email_templates':{'later':{'subject':'a'}}}",
                        "{'email_templates':{'code':{'body':'No code'}}}",
                        "{'email_templates':{'code':{'subject':'a\\r\\nBcc: x@example.com'}}}",
                        "{'email_templates':{'invitation':{'body':'{{link}}'}}}")
                .forEach(body -> tenant.admin().patch(BRANDING, body).expect(422));
        assertThat(tenant.entries("type=branding.*")).isEmpty();
    }

    @Test
    void aMailThatWasQueuedWithoutItsKeysIsSentAsItWasWritten() {
        record Waiting(@StoredAs("mail") Personal<Mail> mail) {}
        Owner user = Owner.user(new UserId(tenant.user(email)));
        MailContent content =
                new MailContent(MessageKind.PASSWORD_CHANGED, "As it was {written}", "Opening.", null, "Closing.");
        Mail mail = new Mail("msg_old", user, new Email(email), "Acme", content, new Mail.Style("de", null, null));

        tenant.server()
                .part(Ledger.class)
                .run(Origin.ofSystem("req_old", new TenantId(tenant.id())), transaction -> {
                    transaction
                            .transients()
                            .put(
                                    new TransientRecord<>("mail", mail.id(), Waiting.class),
                                    new Waiting(new Personal<>(user, mail)),
                                    Instant.now().plusSeconds(3600));
                    transaction.enqueue(new JobKind("send_mail"), mail::id);
                })
                .block();

        assertThat(tenant.inbox(email).subjects()).endsWith("As it was {written}");
    }

    @Test
    void mailFollowsTheUsersLocaleElseTheirBrowsersAndTakesTheTenantsWords() {
        tenant.admin()
                .patch(BRANDING, "{'email_templates':{'password_reset':{'subject':'{{brand}}: {{text}}'}}}")
                .expect(200);
        String user = tenant.user(email);

        Embedded.of(tenant)
                .with("Accept-Language", "fr, de-CH;q=0.8, en;q=0.5")
                .forgot(email)
                .expect(200);
        tenant.awaitJobs();
        tenant.admin().patch("/api/v1/users/" + user, "{'locale':'en-GB'}").expect(200);
        Embedded.of(tenant).with("Accept-Language", "de").forgot(email).expect(200);

        assertThat(tenant.inbox(email).subjects())
                .endsWith("{{text}} & Co: Setzen Sie Ihr Passwort zurück", "{{text}} & Co: Reset your password");
    }

    @Test
    void everyMailAndThePagesOfASignInAreWhollyTranslated() {
        Visitor browser = new Visitor();
        browser.headers.put("Accept-Language", "de-DE,de;q=0.9");
        Reply signIn = browser.open(tenant.issuer() + "/account/sign-in");
        Reply refused = browser.submit(signIn, "email", email, "password", "a wrong one");
        Reply weak = browser.submit(browser.open(tenant.issuer() + "/sign-up"), "email", email, "password", "short");
        browser.submit(weak, "email", email, "password", TestTenant.PASSWORD).expect(200);
        Stream<String> pages = Stream.of(
                        signIn,
                        refused,
                        weak,
                        browser.open(tenant.issuer() + "/account"),
                        browser.open(tenant.issuer() + "/activate"),
                        browser.open(tenant.issuer() + "/verify-email?token=x"))
                .map(page -> ConsoleUser.read(page).text());
        Stream<String> mails = tenant.admin()
                .get(BRANDING + "/mail?language=de")
                .data()
                .valueStream()
                .map(mail ->
                        mail.get("subject").asString() + " " + mail.get("text").asString());

        assertThat(Stream.concat(pages, mails))
                .hasSize(20)
                .allSatisfy(
                        text -> assertThat(text).doesNotContainPattern("(?i)\\b(the|your|you|to|is|this|and|must)\\b"));
        assertThat(refused.body()).contains("lang=\"de\"");
        assertThat(tenant.http()
                        .with("Accept-Language", "-;q=x,,")
                        .get("/forgot-password")
                        .expect(200)
                        .body())
                .contains("lang=\"en\"");
    }
}
