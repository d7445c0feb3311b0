/** Removes what a decommissioned tenant had, and keeps tenants' slugs unique. */
@NullMarked
package dev.gatebook.persistence.controlplane.provisioning;

import org.jspecify.annotations.NullMarked;
