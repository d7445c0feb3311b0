/** The ledger as an audit log: reading, proving, delivering, pruning, rebuilding and backing it up. */
@NullMarked
package dev.gatebook.domain.audit;

import org.jspecify.annotations.NullMarked;
