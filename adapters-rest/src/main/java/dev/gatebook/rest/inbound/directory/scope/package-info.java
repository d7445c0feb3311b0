/** The catalogue of a tenant's scopes. */
@NullMarked
package dev.gatebook.rest.inbound.directory.scope;

import org.jspecify.annotations.NullMarked;
