/** What commands and events have in common, and how an event shows as an audit entry. */
@NullMarked
package dev.gatebook.domain.shared.ledger;

import org.jspecify.annotations.NullMarked;
