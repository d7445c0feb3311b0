/** Organizations, which own tenants. */
@NullMarked
package dev.gatebook.domain.organization;

import org.jspecify.annotations.NullMarked;
