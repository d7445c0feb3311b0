package dev.gatebook.bootstrap.command;

import dev.gatebook.persistence.shared.database.CannotStart;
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
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

@Command(
        name = "import",
        description = "Imports users from a CSV or NDJSON file. It exits with 1 if any row fails.",
        sortOptions = false)
final class ImportCommand implements Callable<Integer> {
    private static final String PATH = "/api/v1/users/bulk-import";

    @CommandLine.Parameters(
            paramLabel = "FILE",
            description = "NDJSON if it starts with a brace or ends in .ndjson, .jsonl or .json, else CSV.")
    Path file = Path.of("");

    @Option(names = "--tenant", paramLabel = "SLUG", description = "The tenant. Default: the key's own.")
    @Nullable
    String tenant;

    @Option(
            names = "--charset",
            paramLabel = "NAME",
            description = "The file's encoding, such as windows-1252. Default: UTF-8, or what a byte-order mark says.")
    @Nullable
    Charset charset;

    @Mixin
    private ServerOptions server = new ServerOptions();

    private final ProgressBar bar = new ProgressBar(new PrintWriter(System.err, false, Charset.defaultCharset()));

    @Override
    public Integer call() throws InterruptedException {
        Api api = server.forTenant(tenant);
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
            return api.require(
                            PATH,
                            request -> request.header("Content-Type", type)
                                    .POST(HttpRequest.BodyPublishers.ofInputStream(() -> watched)))
                    .get("data");
        } catch (IOException unreadable) {
            throw new CannotStart("Cannot read the file " + file + ".", unreadable);
        }
    }

    private JsonNode follow(Api api, JsonNode started) throws InterruptedException {
        return api.follow(PATH + "/" + started.path("id").asString(), started, "the import", job -> {
            bar.show(
                    "Importing",
                    job.path("imported").asLong() + job.path("failed").asLong(),
                    job.path("total").asLong());
            return job.path("state").asString().equals("running");
        });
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
