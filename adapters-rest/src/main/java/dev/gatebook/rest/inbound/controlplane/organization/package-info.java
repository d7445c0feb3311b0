/** Organizations and their members. */
@NullMarked
package dev.gatebook.rest.inbound.controlplane.organization;

import org.jspecify.annotations.NullMarked;
