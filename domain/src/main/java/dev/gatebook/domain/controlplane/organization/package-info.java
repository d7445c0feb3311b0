/** Organizations, which own tenants. */
@NullMarked
package dev.gatebook.domain.controlplane.organization;

import org.jspecify.annotations.NullMarked;
