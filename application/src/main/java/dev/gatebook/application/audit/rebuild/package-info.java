/** Making the projections again from the ledger, while the server goes on. */
@NullMarked
package dev.gatebook.application.audit.rebuild;

import org.jspecify.annotations.NullMarked;
