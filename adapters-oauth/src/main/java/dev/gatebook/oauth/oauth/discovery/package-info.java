/** What a client can learn about an issuer. */
@NullMarked
package dev.gatebook.oauth.oauth.discovery;

import org.jspecify.annotations.NullMarked;
