/** The PostgreSQL that Gatebook runs for itself in the data folder. */
@NullMarked
package dev.gatebook.persistence.embedded;

import org.jspecify.annotations.NullMarked;
