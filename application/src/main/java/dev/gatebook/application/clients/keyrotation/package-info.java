/** Replaces a tenant's signing key while its earlier tokens stay good. */
@NullMarked
package dev.gatebook.application.clients.keyrotation;

import org.jspecify.annotations.NullMarked;
