/** The ledger writer, which commits many requests in one transaction. */
@NullMarked
package dev.gatebook.persistence.shared.writer;

import org.jspecify.annotations.NullMarked;
