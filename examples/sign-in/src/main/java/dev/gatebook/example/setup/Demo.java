package dev.gatebook.example.setup;

import com.nimbusds.common.contenttype.ContentType;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.auth.Secret;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.http.HTTPResponse;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.util.JSONObjectUtils;
import com.sun.net.httpserver.HttpServer;
import dev.gatebook.example.signin.OpenIdClient;
import dev.gatebook.example.signin.SignInApp;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import net.minidev.json.JSONObject;

/** The running example, with an application and a user that were made for it. */
public record Demo(HttpServer server, URI url, String email, String password) implements AutoCloseable {
    private static final int TIMEOUT_MS = 30_000;

    public static void main(String[] arguments) {
        try {
            Demo demo = start(Path.of(arguments[0]));
            System.out.printf(
                    "Open      %s%nEmail     %s%nPassword  %s%n%nCtrl-C stops the example.%n",
                    demo.url(), demo.email(), demo.password());
        } catch (GeneralException | IOException failure) {
            System.err.println("The example could not start. " + failure.getMessage());
            System.exit(1);
        }
    }

    /** Takes the issuer and the secret key from the file that Gatebook's first start wrote. */
    public static Demo start(Path firstRunFile) throws GeneralException, IOException {
        JSONObject firstRun = JSONObjectUtils.parse(Files.readString(firstRunFile));
        Management api = new Management(
                JSONObjectUtils.getString(firstRun, "issuer"), JSONObjectUtils.getString(firstRun, "secret_key"));

        String email = "demo-" + UUID.randomUUID().toString().substring(0, 8) + "@example.com";
        String password = new Secret(12).getValue();
        api.create("users", Map.of("email", email, "name", "Demo User", "password", password));

        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        HttpServer server = HttpServer.create(new InetSocketAddress(loopback, 0), 0);
        URI url = URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
        URI callback = url.resolve("callback");
        JSONObject application = api.create(
                "applications",
                Map.of("name", "Example app", "type", "server", "redirect_uris", List.of(callback.toString())));
        ClientSecretBasic credentials = new ClientSecretBasic(
                new ClientID(JSONObjectUtils.getString(application, "id")),
                new Secret(JSONObjectUtils.getString(application, "client_secret")));

        server.createContext("/", new SignInApp(new OpenIdClient(new Issuer(api.issuer()), credentials, callback)));
        server.start();
        return new Demo(server, url, email, password);
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private record Management(String issuer, String secretKey) {
        JSONObject create(String collection, Map<String, ?> fields) throws GeneralException, IOException {
            HTTPRequest request =
                    new HTTPRequest(HTTPRequest.Method.POST, URI.create(issuer + "/api/v1/" + collection));
            request.setAuthorization("Bearer " + secretKey);
            request.setEntityContentType(ContentType.APPLICATION_JSON);
            request.setBody(JSONObject.toJSONString(fields));
            request.setConnectTimeout(TIMEOUT_MS);
            request.setReadTimeout(TIMEOUT_MS);
            HTTPResponse response;
            try {
                response = request.send();
            } catch (IOException unreachable) {
                throw new IOException("Gatebook does not answer at " + issuer + ". Is it running?", unreachable);
            }
            if (response.getStatusCode() != HTTPResponse.SC_CREATED) {
                throw new GeneralException(
                        "%s answered %d: %s".formatted(request.getURI(), response.getStatusCode(), response.getBody()));
            }
            return JSONObjectUtils.getJSONObject(response.getBodyAsJSONObject(), "data");
        }
    }
}
