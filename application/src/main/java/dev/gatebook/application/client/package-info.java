/** Registering, reading and authenticating applications. */
@NullMarked
package dev.gatebook.application.client;

import org.jspecify.annotations.NullMarked;
