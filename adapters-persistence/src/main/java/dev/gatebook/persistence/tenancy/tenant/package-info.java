/** Organizations and their members. */
@NullMarked
package dev.gatebook.persistence.tenancy.tenant;

import org.jspecify.annotations.NullMarked;
