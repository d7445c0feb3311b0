/** Users. */
@NullMarked
package dev.gatebook.persistence.directory.user;

import org.jspecify.annotations.NullMarked;
