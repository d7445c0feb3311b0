/** The authorization endpoint's rules, and the codes that it gives. */
@NullMarked
package dev.gatebook.application.oauth.authorization;

import org.jspecify.annotations.NullMarked;
