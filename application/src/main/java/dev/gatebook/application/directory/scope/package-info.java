/** A tenant's catalogue of scopes. */
@NullMarked
package dev.gatebook.application.directory.scope;

import org.jspecify.annotations.NullMarked;
