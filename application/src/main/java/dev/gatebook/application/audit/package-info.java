/** The ledger as an audit log: reading, proving, delivering, pruning, rebuilding and backing it up. */
@ContextApi({
    Archives.class,
    AuditEntry.class,
    AuditFeed.class,
    AuditFilter.class,
    ChainProofs.class,
    RestoreOrder.class,
    Verification.class
})
@NullMarked
package dev.gatebook.application.audit;

import dev.gatebook.application.audit.archive.Archives;
import dev.gatebook.application.audit.log.AuditEntry;
import dev.gatebook.application.audit.log.AuditFeed;
import dev.gatebook.application.audit.log.AuditFilter;
import dev.gatebook.application.audit.proof.ChainProofs;
import dev.gatebook.application.audit.backup.RestoreOrder;
import dev.gatebook.application.audit.proof.Verification;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
