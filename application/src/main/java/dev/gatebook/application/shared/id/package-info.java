/** The sources of new ids and secrets. */
@NullMarked
package dev.gatebook.application.shared.id;

import org.jspecify.annotations.NullMarked;
