/** What people do with an account, on each surface. */
@ContextApi({StaffController.class})
@NullMarked
package dev.gatebook.rest.inbound.accounts;

import dev.gatebook.rest.inbound.accounts.staff.StaffController;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
