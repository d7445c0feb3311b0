/** Magic links and one-time codes as the first factor. */
@NullMarked
package dev.gatebook.application.authentication.passwordless;

import org.jspecify.annotations.NullMarked;
