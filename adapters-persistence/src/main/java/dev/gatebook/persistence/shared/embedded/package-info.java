/** The PostgreSQL that Gatebook runs for itself in the data folder. */
@NullMarked
package dev.gatebook.persistence.shared.embedded;

import org.jspecify.annotations.NullMarked;
