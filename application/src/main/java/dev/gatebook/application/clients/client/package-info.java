/** Registering, reading and authenticating applications. */
@NullMarked
package dev.gatebook.application.clients.client;

import org.jspecify.annotations.NullMarked;
