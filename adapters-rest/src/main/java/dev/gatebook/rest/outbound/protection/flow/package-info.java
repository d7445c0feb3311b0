/** A tenant's own actions, and the flows that run them. */
@NullMarked
package dev.gatebook.rest.outbound.protection.flow;

import org.jspecify.annotations.NullMarked;
