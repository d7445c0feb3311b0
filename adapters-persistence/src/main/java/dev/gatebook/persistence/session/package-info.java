/** Sessions. */
@NullMarked
package dev.gatebook.persistence.session;

import org.jspecify.annotations.NullMarked;
