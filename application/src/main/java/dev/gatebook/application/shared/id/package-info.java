/** Typed ids, and the source of new ones. */
@NullMarked
package dev.gatebook.application.shared.id;

import org.jspecify.annotations.NullMarked;
