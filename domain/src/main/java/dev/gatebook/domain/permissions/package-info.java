/** Who may do what to which resource, from relations between them. */
@ContextApi({ForwardGraph.class, Model.class, ResourceRef.class, SubjectRef.class, Tuple.class, TupleSource.class})
@NullMarked
package dev.gatebook.domain.permissions;

import dev.gatebook.domain.permissions.evaluation.ForwardGraph;
import dev.gatebook.domain.permissions.model.Model;
import dev.gatebook.domain.permissions.model.ResourceRef;
import dev.gatebook.domain.permissions.model.SubjectRef;
import dev.gatebook.domain.permissions.model.Tuple;
import dev.gatebook.domain.permissions.evaluation.TupleSource;
import dev.gatebook.domain.shared.value.ContextApi;
import org.jspecify.annotations.NullMarked;
