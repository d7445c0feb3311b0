/** Makes projections again from the ledger and the vault. */
@NullMarked
package dev.gatebook.rest.inbound.audit.rebuild;

import org.jspecify.annotations.NullMarked;
