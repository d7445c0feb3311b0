package dev.gatebook.bootstrap.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/** A registered application that speaks plain HTTP. The secret is null for a public one. */
public record TestApp(Http http, String issuer, String id, String secret) {
    public static final String CALLBACK = "http://127.0.0.1/callback";

    // The example of RFC 7636, appendix B.
    public static final String VERIFIER = "dBjftJeZ4CVP-mB92K27uhbUJU1p1r_wW1gFWFOEjXk";
    public static final String CHALLENGE = "E9Melhoa2OwvFrEMTJguCHaoeK1t8URWbuGJSstw-cM";

    public TestApp(TestTenant tenant, String id, String secret) {
        this(tenant.http(), tenant.issuer(), id, secret);
    }

    /** One of the tenant default, from the reply to its registration. */
    public static TestApp of(Http server, Reply registered) {
        return new TestApp(server, server.base(), registered.id(), registered.text("/data/client_secret"));
    }

    /** The same application, sending this header to protocol endpoints. */
    public TestApp with(String header, String value) {
        return new TestApp(http.with(header, value), issuer, id, secret);
    }

    /** A valid authorization request. The pairs replace its parameters, and a null value removes one. */
    public String authorizeUrl(String... changes) {
        Map<String, String> parameters = new LinkedHashMap<>(Map.of(
                "response_type",
                "code",
                "client_id",
                id,
                "redirect_uri",
                CALLBACK,
                "scope",
                "openid profile email offline_access",
                "state",
                "some state",
                "code_challenge",
                CHALLENGE,
                "code_challenge_method",
                "S256"));
        for (int index = 0; index < changes.length; index += 2) {
            parameters.put(changes[index], changes[index + 1]);
        }
        return http.base() + "/oauth2/authorize?"
                + Http.encode(parameters.entrySet().stream()
                        .flatMap(pair -> Stream.of(pair.getKey(), pair.getValue()))
                        .toArray(String[]::new));
    }

    /** Posts to a protocol endpoint as this application. */
    public Reply call(String path, String... form) {
        return secret == null
                ? http.form(
                        path,
                        Stream.concat(Stream.of("client_id", id), Arrays.stream(form))
                                .toArray(String[]::new))
                : http.with(
                                "Authorization",
                                "Basic " + Base64.getEncoder().encodeToString((id + ":" + secret).getBytes(UTF_8)))
                        .form(path, form);
    }

    public Reply token(String... form) {
        return call("/oauth2/token", form);
    }

    public Reply clientCredentials() {
        return token("grant_type", "client_credentials");
    }

    public Reply redeem(String code) {
        return token(
                "grant_type", "authorization_code", "code", code, "redirect_uri", CALLBACK, "code_verifier", VERIFIER);
    }

    public Reply refresh(String refreshToken) {
        return token("grant_type", "refresh_token", "refresh_token", refreshToken);
    }

    public Reply revoke(String token) {
        return call("/oauth2/revoke", "token", token);
    }

    public boolean isActive(String token) {
        return call("/oauth2/introspect", "token", token)
                .expect(200)
                .json()
                .required("active")
                .asBoolean();
    }

    /** Signs the user in, in a new browser, and answers with the code. */
    public String code(String email, String... changes) {
        return new Visitor()
                .signIn(authorizeUrl(changes), email, TestTenant.PASSWORD)
                .redirected("code");
    }

    public Reply tokens(String email, String... changes) {
        return redeem(code(email, changes)).expect(200);
    }

    public TestApp on(TestServer node) {
        return new TestApp(Http.at(node.url() + URI.create(http.base()).getPath()), issuer, id, secret);
    }

    public static JsonNode claims(String jwt) {
        return Http.JSON.readTree(Base64.getUrlDecoder().decode(jwt.split("\\.", 3)[1]));
    }
}
