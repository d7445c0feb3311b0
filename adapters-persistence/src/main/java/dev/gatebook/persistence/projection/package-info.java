/** How events become rows. */
@NullMarked
package dev.gatebook.persistence.projection;

import org.jspecify.annotations.NullMarked;
