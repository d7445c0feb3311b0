/** The names that people go by, and how they proved who they are. */
@NullMarked
package dev.gatebook.domain.shared.identity;

import org.jspecify.annotations.NullMarked;
