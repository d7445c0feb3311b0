/** Calls to the URLs that tenants supply. */
@NullMarked
package dev.gatebook.rest.outbound;

import org.jspecify.annotations.NullMarked;
