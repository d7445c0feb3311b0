/** How a use case makes itself known, without knowing the framework that wires it. */
@NullMarked
package dev.gatebook.application.shared.wiring;

import org.jspecify.annotations.NullMarked;
