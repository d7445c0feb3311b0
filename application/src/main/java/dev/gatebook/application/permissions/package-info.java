/** Who may do what to which resource, from relations between them. */
@ContextApi({PastGraphs.class})
@NullMarked
package dev.gatebook.application.permissions;

import dev.gatebook.application.permissions.evaluation.PastGraphs;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
