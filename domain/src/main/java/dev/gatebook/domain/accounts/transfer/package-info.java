/** Users in and out by the file. */
@NullMarked
package dev.gatebook.domain.accounts.transfer;

import org.jspecify.annotations.NullMarked;
