/** The mobile surface: one-time codes, guests, cookies and the revocation list. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.mobile;

import org.jspecify.annotations.NullMarked;
