/** API keys. */
@NullMarked
package dev.gatebook.persistence.clients.apikey;

import org.jspecify.annotations.NullMarked;
