/** Rate limits by address and by contact, counted for all nodes together. */
@NullMarked
package dev.gatebook.application.protection.limit;

import org.jspecify.annotations.NullMarked;
