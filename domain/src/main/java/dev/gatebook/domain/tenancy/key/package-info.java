/** The keys that sign a tenant's tokens. */
@NullMarked
package dev.gatebook.domain.tenancy.key;

import org.jspecify.annotations.NullMarked;
