/** Reading and verifying a chain. */
@NullMarked
package dev.gatebook.persistence.audit;

import org.jspecify.annotations.NullMarked;
