/** Connections and linked identities. */
@NullMarked
package dev.gatebook.persistence.authentication.federation;

import org.jspecify.annotations.NullMarked;
