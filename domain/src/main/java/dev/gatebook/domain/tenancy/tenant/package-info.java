/** A tenant's life cycle, recorded on its organization's chain. */
@NullMarked
package dev.gatebook.domain.tenancy.tenant;

import org.jspecify.annotations.NullMarked;
