/** What every use case needs: fresh ids and secrets, and paging. */
@NullMarked
package dev.gatebook.application.shared.paging;

import org.jspecify.annotations.NullMarked;
