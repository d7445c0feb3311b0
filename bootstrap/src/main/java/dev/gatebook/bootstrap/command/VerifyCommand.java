package dev.gatebook.bootstrap.command;

import dev.gatebook.persistence.shared.database.CannotStart;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tools.jackson.databind.JsonNode;

@Command(
        name = "verify",
        description = "Recomputes a tenant's hash chain. It exits with 1 unless that is whole.",
        sortOptions = false)
final class VerifyCommand implements Callable<Integer> {
    private static final Pattern JWS = Pattern.compile("eyJ[\\w-]+\\.[\\w-]+\\.[\\w-]+");
    private static final int MAX_FILE_BYTES = 64 * 1024;

    @Option(names = "--tenant", paramLabel = "SLUG", description = "The tenant. Default: the key's own.")
    @Nullable
    String tenant;

    @Option(
            names = "--checkpoint",
            paramLabel = "FILE",
            description = "An earlier checkpoint, which also shows a ledger that was cut short or set back.")
    @Nullable
    Path checkpoint;

    @Mixin
    private ServerOptions server = new ServerOptions();

    @Override
    public Integer call() throws InterruptedException {
        JsonNode result = server.forTenant(tenant)
                .get("/api/v1/audit/verify" + (checkpoint == null ? "" : "?checkpoint=" + read(checkpoint)))
                .get("data");
        boolean valid = result.path("valid").asBoolean();
        long pruned = result.path("pruned").asLong();
        System.out.println((valid
                        ? "The ledger verifies: " + result.path("entries").asLong() + " entries"
                                + (pruned > 0 ? ", and " + pruned + " pruned." : ".")
                        : "The ledger is broken at position "
                                + result.path("first_bad_position").asLong() + ".")
                + switch (result.path("checkpoint").asString("")) {
                    case "matches" -> " It matches the checkpoint.";
                    case "pruned" -> " It has passed the checkpoint, whose entry is pruned and cannot be compared.";
                    case "differs" ->
                        " That entry is not the checkpoint's: the ledger was rolled back, there or before.";
                    case "cut_short" -> " It ends before the checkpoint: it was cut short or rolled back.";
                    default -> "";
                });
        return valid ? 0 : 1;
    }

    /** The JWS alone or the route's whole reply, in UTF-8 or UTF-16, and perhaps wrapped over several lines. */
    private static String read(Path file) {
        try (InputStream bytes = Files.newInputStream(file)) {
            Matcher found = JWS.matcher(new String(bytes.readNBytes(MAX_FILE_BYTES), StandardCharsets.ISO_8859_1)
                    .replaceAll("[\\x00\\s]", ""));
            if (!found.find()) {
                throw new CannotStart("The file " + file + " holds no checkpoint.");
            }
            String first = found.group();
            // An ES256 signature has 86 characters. What follows belongs to another checkpoint.
            int end = first.lastIndexOf('.') + 87;
            if (first.length() > end || found.find()) {
                throw new CannotStart("The file " + file + " holds more than one checkpoint. Give one at a time.");
            }
            return first;
        } catch (IOException unreadable) {
            throw new CannotStart("Cannot read the file " + file + ".", unreadable);
        }
    }
}
