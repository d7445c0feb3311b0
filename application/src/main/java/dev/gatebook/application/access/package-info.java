/** Who is calling, what each route asks of them, and API keys. */
@NullMarked
package dev.gatebook.application.access;

import org.jspecify.annotations.NullMarked;
