/** A tenant's signing keys. */
@NullMarked
package dev.gatebook.application.key;

import org.jspecify.annotations.NullMarked;
