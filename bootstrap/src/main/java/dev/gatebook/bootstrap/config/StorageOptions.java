package dev.gatebook.bootstrap.config;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say where the data is, for {@code serve} and for each command that works on the database itself. */
public final class StorageOptions {
    @Option(
            names = "--data-dir",
            paramLabel = "FOLDER",
            description = "GATEBOOK_DATA_DIR. The data folder. Default: ./data.")
    @Nullable
    String dataDir;

    @Option(
            names = "--database-url",
            paramLabel = "URL",
            description = "GATEBOOK_DATABASE_URL. An outside PostgreSQL. Default: the embedded one.")
    @Nullable
    String databaseUrl;

    public ServerConfig resolve(Map<String, String> environment) {
        ServeOptions serve = new ServeOptions();
        serve.storage = this;
        return serve.resolve(environment);
    }
}
