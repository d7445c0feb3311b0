/** Who is calling, and what each route asks of them. */
@NullMarked
package dev.gatebook.application.tenancy.access;

import org.jspecify.annotations.NullMarked;
