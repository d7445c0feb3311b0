/** Makes projections again from the ledger and the vault. */
@NullMarked
package dev.gatebook.persistence.audit.rebuild;

import org.jspecify.annotations.NullMarked;
