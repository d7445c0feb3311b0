/** Delivers entries to webhooks and destinations. */
@NullMarked
package dev.gatebook.rest.outbound.audit.subscription;

import org.jspecify.annotations.NullMarked;
