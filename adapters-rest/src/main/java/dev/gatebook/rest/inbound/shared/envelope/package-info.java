/** The management surface, for back ends and the operator. */
@NullMarked
package dev.gatebook.rest.inbound.shared.envelope;

import org.jspecify.annotations.NullMarked;
