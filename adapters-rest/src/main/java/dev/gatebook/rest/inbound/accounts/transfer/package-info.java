/** Imports and exports. A file of users is read as people really save it. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.transfer;

import org.jspecify.annotations.NullMarked;
