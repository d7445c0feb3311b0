/** The ledger as an audit log. */
@NullMarked
package dev.gatebook.rest.inbound.audit.log;

import org.jspecify.annotations.NullMarked;
