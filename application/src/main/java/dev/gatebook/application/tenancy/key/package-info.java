/** A tenant's signing keys. */
@NullMarked
package dev.gatebook.application.tenancy.key;

import org.jspecify.annotations.NullMarked;
