/** The messages of hosted pages and mail, in each language. */
@NullMarked
package dev.gatebook.oauth.shared.language;

import org.jspecify.annotations.NullMarked;
