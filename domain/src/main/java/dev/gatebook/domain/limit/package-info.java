/** Rate limits. */
@NullMarked
package dev.gatebook.domain.limit;

import org.jspecify.annotations.NullMarked;
