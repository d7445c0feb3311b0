/** A tenant's secret and publishable API keys. */
@NullMarked
package dev.gatebook.rest.inbound.clients.apikey;

import org.jspecify.annotations.NullMarked;
