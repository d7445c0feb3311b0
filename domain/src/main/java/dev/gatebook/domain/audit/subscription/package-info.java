/** Who follows a tenant's ledger: webhooks, which get each entry by itself, and destinations, which get batches. */
@NullMarked
package dev.gatebook.domain.audit.subscription;

import org.jspecify.annotations.NullMarked;
