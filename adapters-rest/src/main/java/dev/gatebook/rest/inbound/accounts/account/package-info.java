/** What users and administrators do with an account. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.account;

import org.jspecify.annotations.NullMarked;
