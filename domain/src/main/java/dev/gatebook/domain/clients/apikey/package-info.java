/** A tenant's secret and publishable API keys. */
@NullMarked
package dev.gatebook.domain.clients.apikey;

import org.jspecify.annotations.NullMarked;
