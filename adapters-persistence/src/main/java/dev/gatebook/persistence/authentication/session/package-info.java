/** Sessions. */
@NullMarked
package dev.gatebook.persistence.authentication.session;

import org.jspecify.annotations.NullMarked;
