/** Calls to the URLs that tenants supply. */
@NullMarked
package dev.gatebook.rest.outbound.shared.http;

import org.jspecify.annotations.NullMarked;
