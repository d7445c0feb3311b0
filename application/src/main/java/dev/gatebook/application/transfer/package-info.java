/** Imports and exports users by the file. */
@NullMarked
package dev.gatebook.application.transfer;

import org.jspecify.annotations.NullMarked;
