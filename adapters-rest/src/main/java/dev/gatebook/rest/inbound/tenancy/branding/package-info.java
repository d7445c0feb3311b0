/** A tenant's colours, images and message templates. */
@NullMarked
package dev.gatebook.rest.inbound.tenancy.branding;

import org.jspecify.annotations.NullMarked;
