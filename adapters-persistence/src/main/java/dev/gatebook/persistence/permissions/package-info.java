/** Who may do what to which resource, from relations between them. */
@ContextApi({GraphState.class, NodeNumbers.class, TimeLimit.class})
@NullMarked
package dev.gatebook.persistence.permissions;

import dev.gatebook.persistence.permissions.model.GraphState;
import dev.gatebook.persistence.permissions.model.NodeNumbers;
import dev.gatebook.persistence.permissions.model.TimeLimit;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
