/** Token exchange (RFC 8693). */
@NullMarked
package dev.gatebook.oauth.oauth.exchange;

import org.jspecify.annotations.NullMarked;
