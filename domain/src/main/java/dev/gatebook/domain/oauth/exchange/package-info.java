/** Token exchange (RFC 8693). */
@NullMarked
package dev.gatebook.domain.oauth.exchange;

import org.jspecify.annotations.NullMarked;
