/** Checkpoints as JWS. */
@NullMarked
package dev.gatebook.oauth.audit.proof;

import org.jspecify.annotations.NullMarked;
