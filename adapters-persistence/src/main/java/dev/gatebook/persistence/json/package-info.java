/** The JSON form of stored values. */
@NullMarked
package dev.gatebook.persistence.json;

import org.jspecify.annotations.NullMarked;
