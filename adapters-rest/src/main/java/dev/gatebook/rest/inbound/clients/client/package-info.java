/** Applications, and how they prove who they are. */
@NullMarked
package dev.gatebook.rest.inbound.clients.client;

import org.jspecify.annotations.NullMarked;
