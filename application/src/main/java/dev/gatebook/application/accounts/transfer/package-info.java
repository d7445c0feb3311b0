/** Imports and exports users by the file. */
@NullMarked
package dev.gatebook.application.accounts.transfer;

import org.jspecify.annotations.NullMarked;
