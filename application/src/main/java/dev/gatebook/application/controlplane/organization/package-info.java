/** Organizations, their members and invitations, and their feed. */
@NullMarked
package dev.gatebook.application.controlplane.organization;

import org.jspecify.annotations.NullMarked;
