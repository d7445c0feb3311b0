/** A tenant's secret and publishable API keys. */
@NullMarked
package dev.gatebook.application.clients.apikey;

import org.jspecify.annotations.NullMarked;
