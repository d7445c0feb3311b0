/** Organizations, and the life cycle of their tenants. */
@NullMarked
package dev.gatebook.domain.controlplane;

import org.jspecify.annotations.NullMarked;
