package dev.gatebook.domain.permissions.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a write may ask of the stored graph. The write commits only if every answer that it got still holds. */
public interface StoredRelations {
    Model model();

    /** Null for a resource that is not registered. */
    @Nullable
    Map<String, Object> attributesOf(ResourceRef resource);

    /** Those of the tuples that exist. */
    Map<Tuple, TupleId> idsOf(List<Tuple> tuples);

    /** The subjects of a tupleset on one resource. */
    List<ResourceRef> links(ResourceRef resource, String tupleset);

    /**
     * A tupleset's tuples on the resources that are subjects too, which alone can lie on a loop. Past the limit, some
     * are left out.
     */
    List<Tuple> innerLinks(Relation tupleset, int limit);

    /** The kinds of subject that the relation's tuples name. */
    List<SubjectType> kindsIn(Relation relation);

    /** Whether a tuple's subject is the set of those who hold the relation on some resource. */
    boolean isNamedAsSet(Relation relation);

    /** Whether the type has a resource, or a tuple names everyone of it. */
    boolean isInUse(String type);
}
