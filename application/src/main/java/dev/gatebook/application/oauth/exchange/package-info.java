/** Token exchange (RFC 8693). */
@NullMarked
package dev.gatebook.application.oauth.exchange;

import org.jspecify.annotations.NullMarked;
