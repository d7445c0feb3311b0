package dev.gatebook.bootstrap.server;

import dev.gatebook.application.controlplane.provisioning.Restoration;
import dev.gatebook.persistence.audit.backup.Restore;
import dev.gatebook.persistence.shared.database.Database;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Component;

/** Completes a restore before the port opens. After a crash the next start does it again. */
@Component
class RestoreCompletion {
    private static final Logger LOG = LoggerFactory.getLogger(RestoreCompletion.class);

    RestoreCompletion(Database database, Restoration restoration) {
        Restore.waiting(database).ifPresent(order -> {
            restoration
                    .complete(order)
                    .doOnNext(refused -> LOG.warn("This user must be erased again by hand. {}", refused))
                    .blockLast();
            Restore.completed(database);
            LOG.info("The restore of the backup of {} is complete.", order.backedUpAt());
        });
    }
}
