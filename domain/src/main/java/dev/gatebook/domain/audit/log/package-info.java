/** What happens to the ledger itself: exports, rebuilds, and the pruning of what no state depends on. */
@NullMarked
package dev.gatebook.domain.audit.log;

import org.jspecify.annotations.NullMarked;
