/** A tenant's catalogue of scopes. */
@NullMarked
package dev.gatebook.application.scope;

import org.jspecify.annotations.NullMarked;
