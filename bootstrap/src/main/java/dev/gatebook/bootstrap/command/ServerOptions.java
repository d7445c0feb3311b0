package dev.gatebook.bootstrap.command;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How a command finds the running server. */
final class ServerOptions {
    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "GATEBOOK_PUBLIC_URL. The running server. Default: the issuer in first-run.json.")
    @Nullable
    String url = System.getenv("GATEBOOK_PUBLIC_URL");

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "GATEBOOK_API_KEY. A secret key, or the operator key. Default: a key from first-run.json.")
    @Nullable
    String key = System.getenv("GATEBOOK_API_KEY");

    @Option(
            names = "--data-dir",
            paramLabel = "FOLDER",
            description = "GATEBOOK_DATA_DIR. Where first-run.json is. Default: ./data.")
    Path dataFolder = Path.of(requireNonNullElse(System.getenv("GATEBOOK_DATA_DIR"), "data"));

    /** Without a tenant, for the key's own. */
    Api forTenant(@Nullable String tenant) {
        return new Api(url, key, tenant, tenant != null, dataFolder);
    }

    Api asOperator() {
        return new Api(url, key, null, true, dataFolder);
    }
}
