/** A tenant's own logic: actions, and the flows that run them at fixed points. */
@NullMarked
package dev.gatebook.domain.protection.flow;

import org.jspecify.annotations.NullMarked;
