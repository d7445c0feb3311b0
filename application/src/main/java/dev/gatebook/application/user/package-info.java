/** Creating and reading users. */
@NullMarked
package dev.gatebook.application.user;

import org.jspecify.annotations.NullMarked;
