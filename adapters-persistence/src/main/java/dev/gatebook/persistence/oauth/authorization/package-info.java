/** What users have consented to. */
@NullMarked
package dev.gatebook.persistence.oauth.authorization;

import org.jspecify.annotations.NullMarked;
