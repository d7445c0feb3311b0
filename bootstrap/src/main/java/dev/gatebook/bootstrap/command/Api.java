package dev.gatebook.bootstrap.command;

import dev.gatebook.persistence.shared.database.CannotStart;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A running server's management API. Every failure is one sentence. */
final class Api {
    private static final JsonMapper JSON = JsonMapper.builder().build();

    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final HttpClient client = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String url;
    private final String key;
    private final @Nullable String tenant;

    /** What is not given comes from the data folder's first credentials. */
    Api(@Nullable String url, @Nullable String key, @Nullable String tenant, boolean operator, Path dataFolder) {
        Path file = dataFolder.resolve("first-run.json");
        JsonNode first =
                (url == null || key == null) && Files.isReadable(file) ? JSON.readTree(file) : JSON.createObjectNode();
        this.url = (url != null ? url : first.path("issuer").asString("http://localhost:8080")).replaceFirst("/+$", "");
        this.key = key != null
                ? key
                : first.path(operator ? "operator_key" : "secret_key").asString("");
        this.tenant = tenant;
        if (this.key.isEmpty()) {
            throw new CannotStart("Set GATEBOOK_API_KEY to " + (operator ? "the operator key" : "a secret key")
                    + ", since there is no " + file + ".");
        }
    }

    /** Answers with the whole reply. */
    JsonNode get(String path) throws InterruptedException {
        return require(path, request -> request);
    }

    /** Answers with the reply's data. */
    JsonNode post(String path, Object body) throws InterruptedException {
        return require(
                        path,
                        request -> request.header("Content-Type", "application/json")
                                .POST(HttpRequest.BodyPublishers.ofString(JSON.writeValueAsString(body))))
                .get("data");
    }

    JsonNode require(String path, UnaryOperator<HttpRequest.Builder> details) throws InterruptedException {
        JsonNode reply = send(path, details);
        if (reply == null) {
            throw unreachable(", so start it or give --url");
        }
        return reply;
    }

    /** Reads a job's data until it is no longer running. A job goes on through a restart of the server, so this waits for one. */
    JsonNode follow(String path, JsonNode started, String name, Predicate<JsonNode> running)
            throws InterruptedException {
        JsonNode job = started;
        Instant heard = Instant.now();
        while (running.test(job)) {
            Thread.sleep(PAUSE.toMillis());
            JsonNode now = send(path, request -> request.timeout(Duration.ofSeconds(30)));
            if (now != null) {
                job = now.get("data");
                heard = Instant.now();
            } else if (Instant.now().isAfter(heard.plus(PATIENCE))) {
                throw unreachable("; " + name + " goes on when it is back, at " + path);
            }
        }
        return job;
    }

    /** Null while the server is away. */
    private @Nullable JsonNode send(String path, UnaryOperator<HttpRequest.Builder> details)
            throws InterruptedException {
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
            return body;
        } catch (IOException away) {
            return null;
        } catch (JacksonException | IllegalArgumentException notOurs) {
            throw new CannotStart("There is no Gatebook at " + url + ", or the key or tenant is malformed.", notOurs);
        }
    }

    private CannotStart unreachable(String advice) {
        return new CannotStart("Cannot reach Gatebook at " + url + advice + ".");
    }
}
