/** Scopes and API keys: who may do what. */
@NullMarked
package dev.gatebook.domain.clients.apikey;

import org.jspecify.annotations.NullMarked;
