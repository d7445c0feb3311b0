/** Users, their profiles and the rules for their passwords. */
@NullMarked
package dev.gatebook.domain.directory.user;

import org.jspecify.annotations.NullMarked;
