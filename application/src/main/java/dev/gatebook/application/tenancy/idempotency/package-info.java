/** Lets a caller repeat a request without repeating its effect. */
@NullMarked
package dev.gatebook.application.tenancy.idempotency;

import org.jspecify.annotations.NullMarked;
