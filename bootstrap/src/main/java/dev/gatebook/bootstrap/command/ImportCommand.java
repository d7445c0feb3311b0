package dev.gatebook.bootstrap.command;

import static java.util.Objects.requireNonNullElse;

import dev.gatebook.persistence.database.CannotStart;
import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.net.http.HttpRequest;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

@Command(
        name = "import",
        description = "Imports users from a CSV or NDJSON file. It exits with 1 if any row fails.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    private static final String PATH = "/api/v1/users/bulk-import";
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final Duration PATIENCE = Duration.ofMinutes(5);

    @CommandLine.Parameters(
            paramLabel = "FILE",
            description = "NDJSON if it starts with a brace or ends in .ndjson, .jsonl or .json, else CSV.")
    Path file = Path.of("");

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "GATEBOOK_PUBLIC_URL. Default: the issuer in first-run.json.")
    @Nullable
    String url = System.getenv("GATEBOOK_PUBLIC_URL");

    @Option(names = "--key", paramLabel = "KEY", description = "GATEBOOK_API_KEY. Default: a key from first-run.json.")
    @Nullable
    String key = System.getenv("GATEBOOK_API_KEY");

    @Option(names = "--tenant", paramLabel = "SLUG", description = "Default: the key's own tenant.")
    @Nullable
    String tenant;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "Such as windows-1252. Default: UTF-8, or what a byte-order mark says.")
    @Nullable
    Charset charset;

    @Option(
            names = "--data-dir",
            paramLabel = "FOLDER",
            description = "GATEBOOK_DATA_DIR. Where first-run.json is. Default: ./data.")
    Path dataFolder = Path.of(requireNonNullElse(System.getenv("GATEBOOK_DATA_DIR"), "data"));

    private final ProgressBar bar = new ProgressBar(new PrintWriter(System.err, false, Charset.defaultCharset()));

    @Override
    public Integer call() throws InterruptedException {
        Api api = new Api(url, key, tenant, dataFolder);
        JsonNode job = follow(api, upload(api));
        job.path("errors")
                .forEach(
                        error -> System.out.println("Line " + error.path("line").asLong() + ": "
                                + error.path("message").asString()));
        long failed = job.path("failed").asLong();
        boolean completed = job.path("state").asString().equals("completed");
        System.out.println((completed ? "Imported " : "The import failed after ")
                + job.path("imported").asLong() + " of " + job.path("total").asLong() + " users; " + failed
                + " failed.");
        return completed && failed == 0 ? 0 : 1;
    }

    private JsonNode upload(Api api) throws InterruptedException {
        try (BufferedInputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            String type = (isNdjson(bytes) ? "application/x-ndjson" : "text/csv")
                    + (charset == null ? "" : ";charset=" + charset.name());
            InputStream watched = watched(bytes, Files.size(file));
            JsonNode job = api.send(
                    PATH,
                    request -> request.header("Content-Type", type)
                            .POST(HttpRequest.BodyPublishers.ofInputStream(() -> watched)));
            if (job == null) {
                throw api.unreachable(", so start it or give --url");
            }
            return job;
        } catch (IOException unreadable) {
            throw new CannotStart("Cannot read the file " + file + ".", unreadable);
        }
    }

    /** The job goes on through a restart of the server, so this waits for one. */
    private JsonNode follow(Api api, JsonNode started) throws InterruptedException {
        JsonNode job = started;
        Instant heard = Instant.now();
        while (true) {
            bar.show(
                    "Importing",
                    job.path("imported").asLong() + job.path("failed").asLong(),
                    job.path("total").asLong());
            if (!job.path("state").asString().equals("running")) {
                return job;
            }
            Thread.sleep(PAUSE.toMillis());
            String path = PATH + "/" + job.path("id").asString();
            JsonNode now = api.send(path, request -> request.timeout(Duration.ofSeconds(30)));
            if (now != null) {
                job = now;
                heard = Instant.now();
            } else if (Instant.now().isAfter(heard.plus(PATIENCE))) {
                throw api.unreachable("; the import goes on when it is back, at " + path);
            }
        }
    }

    private boolean isNdjson(BufferedInputStream bytes) throws IOException {
        bytes.mark(64);
        String start = new String(bytes.readNBytes(64), StandardCharsets.ISO_8859_1);
        bytes.reset();
        return file.toString().matches("(?i).*\\.(ndjson|jsonl|json)") || start.matches("(?s)[^!-~]*\\{.*");
    }

    private InputStream watched(InputStream bytes, long size) {
        return new FilterInputStream(bytes) {
            private long sent;

            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                sent += Math.max(count, 0);
                bar.show("Uploading", sent, size);
                return count;
            }
        };
    }
}
