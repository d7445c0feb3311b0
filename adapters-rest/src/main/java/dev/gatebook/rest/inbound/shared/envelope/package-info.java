/** The envelopes and the error body of the management API. */
@NullMarked
package dev.gatebook.rest.inbound.shared.envelope;

import org.jspecify.annotations.NullMarked;
