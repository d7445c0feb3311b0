/** Password hashing. */
@NullMarked
package dev.gatebook.oauth.directory.hashing;

import org.jspecify.annotations.NullMarked;
