/** A user's own account page, and the pages that mailed links lead to. There, a GET only shows a form, so a mail scanner spends nothing. */
@NullMarked
package dev.gatebook.oauth.accounts.account;

import org.jspecify.annotations.NullMarked;
