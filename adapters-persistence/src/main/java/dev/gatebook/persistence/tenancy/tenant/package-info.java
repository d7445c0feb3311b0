/** Tenants, and all that a request needs of one. */
@NullMarked
package dev.gatebook.persistence.tenancy.tenant;

import org.jspecify.annotations.NullMarked;
