/** Staff of several tenants: their sign-in, invitations and memberships. */
@NullMarked
package dev.gatebook.application.accounts.staff;

import org.jspecify.annotations.NullMarked;
