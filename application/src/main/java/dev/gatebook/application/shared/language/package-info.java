/** The languages of hosted pages and mail. */
@NullMarked
package dev.gatebook.application.shared.language;

import org.jspecify.annotations.NullMarked;
