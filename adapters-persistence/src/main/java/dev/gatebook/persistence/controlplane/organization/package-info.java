/** Organizations and their members. */
@NullMarked
package dev.gatebook.persistence.controlplane.organization;

import org.jspecify.annotations.NullMarked;
