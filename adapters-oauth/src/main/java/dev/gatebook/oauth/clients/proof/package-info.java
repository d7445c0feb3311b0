/** Checks the proofs that applications sign: assertions and DPoP. */
@NullMarked
package dev.gatebook.oauth.clients.proof;

import org.jspecify.annotations.NullMarked;
