/** The pages that mailed links lead to. A GET only shows a form, so a mail scanner spends nothing. */
@NullMarked
package dev.gatebook.oauth.accounts.account;

import org.jspecify.annotations.NullMarked;
