/** Rate limits and their counters. */
@NullMarked
package dev.gatebook.persistence.protection.limit;

import org.jspecify.annotations.NullMarked;
