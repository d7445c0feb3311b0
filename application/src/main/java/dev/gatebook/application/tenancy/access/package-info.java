/** Who is calling, what each route asks of them, and API keys. */
@NullMarked
package dev.gatebook.application.tenancy.access;

import org.jspecify.annotations.NullMarked;
