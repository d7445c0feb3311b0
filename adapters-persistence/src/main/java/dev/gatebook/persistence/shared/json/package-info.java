/** The JSON form of stored values. */
@NullMarked
package dev.gatebook.persistence.shared.json;

import org.jspecify.annotations.NullMarked;
