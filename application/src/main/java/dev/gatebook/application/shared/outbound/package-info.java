/** Calls to URLs that tenants supply. */
@NullMarked
package dev.gatebook.application.shared.outbound;

import org.jspecify.annotations.NullMarked;
