/** Events as a stored format: their names, their rows and the hash that chains them. */
@NullMarked
package dev.gatebook.persistence.shared.event;

import org.jspecify.annotations.NullMarked;
