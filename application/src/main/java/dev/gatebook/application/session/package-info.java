/** Whether a session is still alive. */
@NullMarked
package dev.gatebook.application.session;

import org.jspecify.annotations.NullMarked;
