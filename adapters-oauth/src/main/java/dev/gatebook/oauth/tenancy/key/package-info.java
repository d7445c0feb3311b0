/** A tenant's signing keys. */
@NullMarked
package dev.gatebook.oauth.tenancy.key;

import org.jspecify.annotations.NullMarked;
