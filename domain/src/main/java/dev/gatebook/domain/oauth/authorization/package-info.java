/** What users have allowed applications to do. */
@NullMarked
package dev.gatebook.domain.oauth.authorization;

import org.jspecify.annotations.NullMarked;
