/** Whether a session is still alive. */
@NullMarked
package dev.gatebook.application.authentication.session;

import org.jspecify.annotations.NullMarked;
