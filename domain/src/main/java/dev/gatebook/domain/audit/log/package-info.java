/** What people do with the ledger: exports and rebuilds. */
@NullMarked
package dev.gatebook.domain.audit.log;

import org.jspecify.annotations.NullMarked;
