/** The client credentials grant (RFC 6749, section 4.4). */
@NullMarked
package dev.gatebook.application.oauth.clientcredentials;

import org.jspecify.annotations.NullMarked;
