/** Applications, and how they prove who they are. */
@NullMarked
package dev.gatebook.oauth.clients.client;

import org.jspecify.annotations.NullMarked;
