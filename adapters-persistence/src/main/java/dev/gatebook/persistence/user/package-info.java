/** Users. */
@NullMarked
package dev.gatebook.persistence.user;

import org.jspecify.annotations.NullMarked;
