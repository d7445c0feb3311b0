/** The past, read from the ledger. */
@NullMarked
package dev.gatebook.persistence.audit.history;

import org.jspecify.annotations.NullMarked;
