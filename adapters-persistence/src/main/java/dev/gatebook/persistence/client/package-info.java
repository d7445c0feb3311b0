/** Applications. */
@NullMarked
package dev.gatebook.persistence.client;

import org.jspecify.annotations.NullMarked;
