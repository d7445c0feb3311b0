/** Applications. */
@NullMarked
package dev.gatebook.persistence.clients.client;

import org.jspecify.annotations.NullMarked;
