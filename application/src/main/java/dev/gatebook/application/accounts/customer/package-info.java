/** The customer portal: registration, codes for a contact, sign-in, and a customer's own profile and consent. */
@NullMarked
package dev.gatebook.application.accounts.customer;

import org.jspecify.annotations.NullMarked;
