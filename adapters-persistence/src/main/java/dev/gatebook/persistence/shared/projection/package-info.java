/** How events become rows. */
@NullMarked
package dev.gatebook.persistence.shared.projection;

import org.jspecify.annotations.NullMarked;
