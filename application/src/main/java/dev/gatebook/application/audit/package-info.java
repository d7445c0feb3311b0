/** The ledger as people read it. */
@NullMarked
package dev.gatebook.application.audit;

import org.jspecify.annotations.NullMarked;
