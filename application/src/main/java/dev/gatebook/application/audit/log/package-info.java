/** The ledger as people read it. */
@NullMarked
package dev.gatebook.application.audit.log;

import org.jspecify.annotations.NullMarked;
