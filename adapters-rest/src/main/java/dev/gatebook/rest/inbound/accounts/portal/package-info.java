/** The portal surface: staff of several tenants, and their customers. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.portal;

import org.jspecify.annotations.NullMarked;
