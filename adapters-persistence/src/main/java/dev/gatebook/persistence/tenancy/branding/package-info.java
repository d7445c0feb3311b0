/** A tenant's colours, images and message templates. */
@NullMarked
package dev.gatebook.persistence.tenancy.branding;

import org.jspecify.annotations.NullMarked;
