/** Permissions by relationship: resource types, the tuples between resources and subjects, and the rules of writing them. */
@NullMarked
package dev.gatebook.domain.permissions.model;

import org.jspecify.annotations.NullMarked;
