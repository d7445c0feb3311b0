/** Password hashing. */
@NullMarked
package dev.gatebook.oauth.hashing;

import org.jspecify.annotations.NullMarked;
