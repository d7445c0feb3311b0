/** The one way to change anything: a write to the ledger, all or nothing. */
@NullMarked
package dev.gatebook.application.shared.ledger;

import org.jspecify.annotations.NullMarked;
