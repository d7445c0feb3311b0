/** The client credentials grant (RFC 6749, section 4.4). */
@NullMarked
package dev.gatebook.oauth.oauth.clientcredentials;

import org.jspecify.annotations.NullMarked;
