/** Creates, changes and decommissions tenants. */
@NullMarked
package dev.gatebook.rest.inbound.controlplane.provisioning;

import org.jspecify.annotations.NullMarked;
