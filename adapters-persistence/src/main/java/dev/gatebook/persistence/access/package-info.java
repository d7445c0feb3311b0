/** API keys. */
@NullMarked
package dev.gatebook.persistence.access;

import org.jspecify.annotations.NullMarked;
