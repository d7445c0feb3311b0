/** Shows a tenant's mail as its users would get it. */
@NullMarked
package dev.gatebook.rest.inbound.directory.message;

import org.jspecify.annotations.NullMarked;
