/** Calls to URLs that tenants supply. */
@NullMarked
package dev.gatebook.application.outbound;

import org.jspecify.annotations.NullMarked;
