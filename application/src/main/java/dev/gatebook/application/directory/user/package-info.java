/** Reading users, and checking what they send. */
@NullMarked
package dev.gatebook.application.directory.user;

import org.jspecify.annotations.NullMarked;
