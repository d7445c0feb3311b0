/** Creates, changes and decommissions tenants. */
@NullMarked
package dev.gatebook.persistence.controlplane.provisioning;

import org.jspecify.annotations.NullMarked;
