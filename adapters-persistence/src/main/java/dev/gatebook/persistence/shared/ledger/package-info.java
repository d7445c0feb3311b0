/** Axon's aggregates on top of the ledger writer. */
@NullMarked
package dev.gatebook.persistence.shared.ledger;

import org.jspecify.annotations.NullMarked;
