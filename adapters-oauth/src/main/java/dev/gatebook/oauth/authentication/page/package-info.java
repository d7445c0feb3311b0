/** Hosted pages: their templates, cookies and protection against forged requests. */
@NullMarked
package dev.gatebook.oauth.authentication.page;

import org.jspecify.annotations.NullMarked;
