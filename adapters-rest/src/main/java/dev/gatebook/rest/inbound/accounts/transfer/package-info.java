/** Files of users, read as people save them and written so that spreadsheets run nothing. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.transfer;

import org.jspecify.annotations.NullMarked;
