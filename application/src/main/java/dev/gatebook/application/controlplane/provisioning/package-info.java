/** Bringing tenants, and the installation itself, into being. */
@NullMarked
package dev.gatebook.application.controlplane.provisioning;

import org.jspecify.annotations.NullMarked;
