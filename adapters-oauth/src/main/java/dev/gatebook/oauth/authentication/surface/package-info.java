/** The policy of the hosted pages and the protocol endpoints. */
@NullMarked
package dev.gatebook.oauth.authentication.surface;

import org.jspecify.annotations.NullMarked;
