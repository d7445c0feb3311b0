package dev.gatebook.bootstrap.command;

import dev.gatebook.persistence.database.CannotStart;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running server's management API. Every failure is one sentence. */
final class Api {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final String key;
    private final @Nullable String tenant;

    /** What is not given comes from the data folder's first credentials. */
    Api(@Nullable String url, @Nullable String key, @Nullable String tenant, Path dataFolder) {
        Path file = dataFolder.resolve("first-run.json");
        JsonNode first =
                (url == null || key == null) && Files.isReadable(file) ? JSON.readTree(file) : JSON.createObjectNode();
        this.url = (url != null ? url : first.path("issuer").asString("http://localhost:8080")).replaceFirst("/+$", "");
        this.key = key != null
                ? key
                : first.path(tenant == null ? "secret_key" : "operator_key").asString("");
        this.tenant = tenant;
        if (this.key.isEmpty()) {
            throw new CannotStart("Set GATEBOOK_API_KEY to a secret key, since there is no " + file + ".");
        }
    }

    /** Answers with the reply's data, or null while the server is away. */
    @Nullable
    JsonNode send(String path, UnaryOperator<HttpRequest.Builder> details) throws InterruptedException {
        try {
            HttpRequest.Builder request =
                    HttpRequest.newBuilder(URI.create(url + path)).header("Authorization", "Bearer " + key);
            Optional.ofNullable(tenant).ifPresent(name -> request.header("X-Tenant-ID", name));
            HttpResponse<String> reply =
                    client.send(details.apply(request).build(), HttpResponse.BodyHandlers.ofString());
            if (reply.statusCode() >= 502) {
                return null;
            }
            JsonNode body = JSON.readTree(reply.body());
            if (!body.has("data")) {
                throw new CannotStart(
                        body.at("/error/message").asString("The server answered " + reply.statusCode() + "."));
            }
            return body.get("data");
        } catch (IOException away) {
            return null;
        } catch (JacksonException | IllegalArgumentException notOurs) {
            throw new CannotStart("There is no Gatebook at " + url + ", or the key or tenant is malformed.", notOurs);
        }
    }

    CannotStart unreachable(String advice) {
        return new CannotStart("Cannot reach Gatebook at " + url + advice + ".");
    }
}
