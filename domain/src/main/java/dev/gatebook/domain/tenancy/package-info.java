/** Tenants, with their plans, settings, branding and keys, and the authority of a request's caller. */
@NullMarked
package dev.gatebook.domain.tenancy;

import org.jspecify.annotations.NullMarked;
