/** Signed tokens and their keys. */
@NullMarked
package dev.gatebook.oauth.oauth.jose;

import org.jspecify.annotations.NullMarked;
