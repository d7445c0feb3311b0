package dev.gatebook.bootstrap.server;

import static java.util.Objects.requireNonNull;

import dev.gatebook.application.controlplane.provisioning.FirstRun;
import dev.gatebook.application.tenancy.tenant.Tenants;
import dev.gatebook.bootstrap.config.ServerConfig;
import dev.gatebook.domain.shared.id.TenantId;
import dev.gatebook.domain.tenancy.tenant.Slug;
import dev.gatebook.persistence.shared.database.CannotStart;
import dev.gatebook.persistence.shared.database.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Runs the first run before the port opens. The credentials go to disk as a draft before the commit, and the draft
 * becomes {@code first-run.json} after it, in this start or, following a crash, in the next.
 */
@Component
class FirstRunFile {
    static final String NAME = "first-run.json";

    private static final Logger LOG = LoggerFactory.getLogger(FirstRunFile.class);

    private final Path folder;
    private final boolean written;

    FirstRunFile(FirstRun firstRun, Tenants tenants, ServerConfig config, JsonMapper json) throws IOException {
        this.folder = config.dataFolder();
        List<Path> drafts = new CopyOnWriteArrayList<>();
        firstRun.ensure(credentials -> {
                    drafts.add(draft(credentials.tenantId()));
                    save(
                            draft(credentials.tenantId()),
                            json.writerWithDefaultPrettyPrinter().writeValueAsString(credentials) + "\n");
                })
                .block();
        Path committed =
                draft(requireNonNull(tenants.bySlug(Slug.DEFAULT).block()).id());
        this.written = Files.exists(committed);
        if (written) {
            moveEarlierFileAside();
            PrivateFiles.rename(committed, folder.resolve(NAME));
        }
        for (Path lost : drafts) {
            Files.deleteIfExists(lost);
        }
    }

    boolean wasJustWritten() {
        return written;
    }

    /** The folder may have served another database, whose credentials exist nowhere else. */
    private void moveEarlierFileAside() throws IOException {
        Path earlier = folder.resolve(NAME);
        if (!Files.exists(earlier)) {
            return;
        }
        Path aside = earlier;
        for (int number = 1; Files.exists(aside); number++) {
            aside = folder.resolve("first-run." + number + ".json");
        }
        PrivateFiles.rename(earlier, aside);
        LOG.warn("The database was empty, so this is a new installation. The earlier {} is now {}.", NAME, aside);
    }

    private Path draft(TenantId tenant) {
        return folder.resolve("." + NAME + "." + tenant.value());
    }

    private static void save(Path file, String text) {
        try {
            PrivateFiles.write(file, text);
        } catch (IOException failure) {
            throw new CannotStart("Cannot write the first credentials into " + file.getParent() + ".", failure);
        }
    }
}
