/** Scopes and API keys: who may do what. */
@NullMarked
package dev.gatebook.domain.access;

import org.jspecify.annotations.NullMarked;
