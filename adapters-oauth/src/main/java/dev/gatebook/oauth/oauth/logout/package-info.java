/** The end-session endpoint and its page. */
@NullMarked
package dev.gatebook.oauth.oauth.logout;

import org.jspecify.annotations.NullMarked;
