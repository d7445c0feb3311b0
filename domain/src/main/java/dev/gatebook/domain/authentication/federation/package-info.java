/** Connections to outside identity providers, and what their answers must satisfy. */
@NullMarked
package dev.gatebook.domain.authentication.federation;

import org.jspecify.annotations.NullMarked;
