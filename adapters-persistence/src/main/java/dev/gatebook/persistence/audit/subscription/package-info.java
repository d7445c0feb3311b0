/** Webhooks and destinations, their cursors, and the history of their deliveries. */
@NullMarked
package dev.gatebook.persistence.audit.subscription;

import org.jspecify.annotations.NullMarked;
