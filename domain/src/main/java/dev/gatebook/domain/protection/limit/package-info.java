/** Rate limits. */
@NullMarked
package dev.gatebook.domain.protection.limit;

import org.jspecify.annotations.NullMarked;
