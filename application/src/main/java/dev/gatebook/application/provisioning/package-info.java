/** Bringing tenants, and the installation itself, into being. */
@NullMarked
package dev.gatebook.application.provisioning;

import org.jspecify.annotations.NullMarked;
