/** Delivers entries to webhooks and destinations. */
@NullMarked
package dev.gatebook.rest.inbound.audit.subscription;

import org.jspecify.annotations.NullMarked;
