/** Webhooks and destinations: setting them up, and pushing the ledger to each from a cursor of its own. */
@NullMarked
package dev.gatebook.application.audit.subscription;

import org.jspecify.annotations.NullMarked;
