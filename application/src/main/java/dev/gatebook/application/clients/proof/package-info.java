/** Signed proofs that a caller holds a key, each of which works once. */
@NullMarked
package dev.gatebook.application.clients.proof;

import org.jspecify.annotations.NullMarked;
