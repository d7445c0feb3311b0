/** Lists, a page at a time. */
@NullMarked
package dev.gatebook.application.shared.paging;

import org.jspecify.annotations.NullMarked;
