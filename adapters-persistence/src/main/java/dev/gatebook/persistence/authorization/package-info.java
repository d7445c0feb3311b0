/** What users have consented to. */
@NullMarked
package dev.gatebook.persistence.authorization;

import org.jspecify.annotations.NullMarked;
