/** Finds the policy of a surface that stored state names. */
@NullMarked
package dev.gatebook.application.authentication.surface;

import org.jspecify.annotations.NullMarked;
