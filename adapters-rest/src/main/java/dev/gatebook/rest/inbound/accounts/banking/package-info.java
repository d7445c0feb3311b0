/** The banking surface: sessions by credentials and by tenant keys, and the elevation of a bound one. */
@NullMarked
package dev.gatebook.rest.inbound.accounts.banking;

import org.jspecify.annotations.NullMarked;
