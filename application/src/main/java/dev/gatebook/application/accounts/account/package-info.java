/** An account's life: edits, its address, its export and its deletion. */
@NullMarked
package dev.gatebook.application.accounts.account;

import org.jspecify.annotations.NullMarked;
