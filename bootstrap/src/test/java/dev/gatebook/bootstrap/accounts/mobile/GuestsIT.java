package dev.gatebook.bootstrap.accounts.mobile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.gatebook.bootstrap.support.Mobile;
import dev.gatebook.bootstrap.support.Reply;
import dev.gatebook.bootstrap.support.TestApp;
import dev.gatebook.bootstrap.support.TestServer;
import dev.gatebook.bootstrap.support.TestTenant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import javax.crypto.Cipher;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.SecretKeySpec;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class GuestsIT {
    private static final String KEY = "sixteen byte key";

    private final TestTenant tenant = TestServer.shared().newTenant();
    private final Mobile mobile = Mobile.of(tenant);

    GuestsIT() {
        tenant.settings("{'guest':{'allowed_scopes':['openid','profile','me:read','unlisted']}}");
    }

    @Test
    void aGuestGetsAShortTokenThatOpensNothingOfGatebooks() {
        Reply reply = logIn("device-7", "openid", "profile").expect(200);
        String token = reply.text("/access_token");
        JsonNode claims = TestApp.claims(token);

        assertThat(reply.json().propertyNames()).containsExactly("access_token", "token_type", "expires_in");
        assertThat(reply.text("/expires_in")).isEqualTo("900");
        assertThat(reply.header("Set-Cookie")).startsWith("AT=" + token);
        assertThat(List.of("sub", "guest", "tenant_id", "scope", "aud"))
                .map(name -> claims.get(name).asString())
                .containsExactly(
                        "device-7",
                        "true",
                        tenant.id(),
                        "openid profile",
                        mobile.app().id());
        assertThat(claims.get("amr")).hasToString("[]");
        tenant.userInfo(token).expect(401);
        tenant.http().bearer(token).post("/api/v1/auth/logout", "{}").expect(401);
        assertThat(tenant.onlyEntry("oauth.token_issued").toString())
                .contains("guest")
                .doesNotContain("device-7");

        TestApp api = tenant.app(
                "server",
                "'grant_types':['urn:ietf:params:oauth:grant-type:token-exchange']",
                "'token_exchange':{'audiences':['api']}");
        assertThat(api.call("/oauth2/introspect", "token", token).text("/guest"))
                .isEqualTo("true");
        api.token(
                        "grant_type",
                        "urn:ietf:params:oauth:grant-type:token-exchange",
                        "subject_token",
                        token,
                        "subject_token_type",
                        "urn:ietf:params:oauth:token-type:access_token",
                        "audience",
                        "api")
                .expect(400, "invalid_request");
    }

    @Test
    void eachRefusalHasItsCodeAndWords() {
        assertThat(logIn(" ", "profile").expect(400, "invalid_request").text("/error_description"))
                .isEqualTo("guestIdentifier cannot be null or empty");
        assertThat(logIn("a").expect(400, "invalid_request").text("/error_description"))
                .isEqualTo("scopes cannot be null or empty");
        assertThat(post("{'guest_identifier':'a','scopes':['profile']}")
                        .expect(400, "invalid_request")
                        .text("/error_description"))
                .isEqualTo("clientId cannot be null or empty");
        for (String scope : List.of("email", "unlisted", "me:read")) {
            assertThat(logIn("a", "profile", scope).expect(400, "invalid_scope").text("/error_description"))
                    .isEqualTo("Invalid scope " + scope);
        }
        String naming = "{'guest_identifier':'a','client_id':'%s','scopes':['profile']}";
        post(naming.formatted(TestServer.shared().newTenant().app("spa").id())).expect(404, "client_not_found");
        post(naming.formatted(tenant.app("spa").id())).expect(400, "unauthorized_client");
        for (String name : List.of(
                tenant.user(tenant.address("ada")),
                " " + mobile.app().id().toLowerCase(Locale.ROOT),
                "a\\u0000b",
                "x".repeat(257))) {
            logIn(name, "profile").expect(400, "invalid_guest_identifier");
        }
    }

    @Test
    void anEncryptedIdentifierIsOpenedAndTrimmed() throws Exception {
        tenant.settings("{'guest':{'is_encrypted':true}}");
        assertThat(logIn(sealed("device-7", KEY), "profile").expect(400).body()).contains("guest.secret_key");
        tenant.settings("{'guest':{'secret_key':'%s'}}".formatted(KEY));

        for (String padded : List.of("device-7", "device-7        ", "device-7 \0 ")) {
            assertThat(TestApp.claims(logIn(sealed(padded, KEY), "profile")
                                    .expect(200)
                                    .text("/access_token"))
                            .get("sub")
                            .asString())
                    .isEqualTo("device-7");
        }
        for (String bad : List.of(
                "device-7",
                "AAAA",
                sealed("device-7", "some other key.."),
                sealed(tenant.id(), KEY),
                sealed(" ", KEY))) {
            logIn(bad, "profile").expect(400, "invalid_guest_identifier");
        }
    }

    private static String sealed(String text, String key) throws Exception {
        Cipher cipher = Cipher.getInstance("AES/CBC/NoPadding");
        cipher.init(
                Cipher.ENCRYPT_MODE, new SecretKeySpec(key.getBytes(UTF_8), "AES"), new IvParameterSpec(new byte[16]));
        return Base64.getEncoder()
                .encodeToString(cipher.doFinal(Arrays.copyOf(text.getBytes(UTF_8), (text.length() + 15) / 16 * 16)));
    }

    private Reply logIn(String identifier, String... scopes) {
        return post("{'guest_identifier':'%s','client_id':'%s','scopes':%s}"
                .formatted(identifier, mobile.app().id(), TestTenant.array(scopes)));
    }

    private Reply post(String body) {
        return mobile.http().post("/v1/guest/login", body);
    }
}
