/** What the OAuth endpoints share: parameters and errors. */
@NullMarked
package dev.gatebook.oauth.shared.protocol;

import org.jspecify.annotations.NullMarked;
