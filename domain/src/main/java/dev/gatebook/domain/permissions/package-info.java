/** Who may do what to which resource, from relations between them. */
@NullMarked
package dev.gatebook.domain.permissions;

import org.jspecify.annotations.NullMarked;
